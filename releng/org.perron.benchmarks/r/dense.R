# Arguments: a matrix as CSV without names, whose first row is its fertilities. It makes the calls to eigen and solve
# that popbio's eigen.analysis and fundamental.matrix need.
A <- unname(as.matrix(read.csv(commandArgs(TRUE)[1], header = FALSE, colClasses = "numeric")))
modes <- eigen(A)
lambda <- Re(modes$values[1])
w <- abs(Re(modes$vectors[, 1]))
v <- abs(Re(solve(modes$vectors)[1, ]))
elasticity <- v %o% w / sum(v * w) * A / lambda
N <- solve(diag(nrow(A)) - A * (row(A) > 1))
print(list(lambda = lambda, damping = lambda / Mod(modes$values[2]), w = w / sum(w), v = v / v[1],
           expectancy = colSums(N), R0 = sum(A[1, ] * N[, 1]), elasticity = max(elasticity)))
