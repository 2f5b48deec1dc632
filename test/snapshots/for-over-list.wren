for (word in ["one", "two"]) System.write(word)
