"text" |> System.print(_)
