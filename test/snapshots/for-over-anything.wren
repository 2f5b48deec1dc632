for (item in ["text"][0]) System.write(item)
