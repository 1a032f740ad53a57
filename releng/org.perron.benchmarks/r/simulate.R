# Arguments: the runs, the steps, and a matrix as CSV for each year. It projects run by run, as popbio does.
source("demography.R")
arguments <- commandArgs(TRUE)
steps <- as.integer(arguments[2])
years <- lapply(arguments[-(1:2)], function(file) unname(read_matrix(file)))
start <- c(4264, 3, 30, 16, 25, 5)
sizes <- vapply(seq_len(as.integer(arguments[1])), function(run) {
  n <- start
  for (A in sample(years, steps, replace = TRUE)) n <- A %*% n
  sum(n)
}, 0)
print(c(mean(log(sizes / sum(start))) / steps, quantile(sizes, c(0.025, 0.5, 0.975))))
