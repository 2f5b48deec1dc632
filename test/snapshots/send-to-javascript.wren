import "js" for document
document.title = "Wren"
