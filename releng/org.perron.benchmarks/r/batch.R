# Arguments: a flat COMPADRE file.
source("demography.R")
rows <- read.csv(commandArgs(TRUE)[1])
unpack <- function(cell, n) matrix(scan(text = substr(cell, 2, nchar(cell) - 1), quiet = TRUE), n, n, byrow = TRUE)
results <- lapply(seq_len(nrow(rows)), function(i) tryCatch({
  n <- rows$MatrixDimension[i]
  found <- demography(unpack(rows$matA[i], n), unpack(rows$matU[i], n), unpack(rows$matF[i], n))
  vapply(found[1:7], paste, "", collapse = " ")
}, error = function(invalid) rep("", 7)))
write.csv(do.call(rbind, results))
