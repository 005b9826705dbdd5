return "dropped"
