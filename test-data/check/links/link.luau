return require("./library")
