$sends("$set_title_1");
$useJs();
const document = $jsGlobal("document");
$box(document).$set_title_1("Wren");
