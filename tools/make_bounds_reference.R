#!/usr/bin/env Rscript
# Writes sets of lives, and profile-likelihood bounds for them from R's own Weibull functions, for the tests.
# Usage: tools/make_bounds_reference.R tests/Reliability.Tests/Data
library(survival)
set.seed(2)
folder <- commandArgs(trailingOnly = TRUE)[1]

# Devices that had reached `entry` when the records began, and were then watched for a time. Tests, if any, count from the entry.
late <- function(n, shape, scale, oldest, watched, every = NA) {
  entry <- signif(runif(n, 0, oldest), 6)
  t <- signif(scale * ((entry / scale)^shape + rexp(n))^(1 / shape), 6)
  from <- if (is.na(every)) t else entry + floor((t - entry) / every) * every
  to <- if (is.na(every)) t else from + every
  data.frame(entry, from = ifelse(t > entry + watched, entry + watched, from), to = ifelse(t > entry + watched, Inf, to), count = 1)
}

# 70 generator fans, from W. Nelson, "Applied Life Data Analysis" (1982), as the survival package has them.
data(reliability)
fans <- aggregate(count ~ entry + from + to, data.frame(entry = 0, from = genfan$hours, to = ifelse(genfan$status == 1, genfan$hours, Inf), count = 1), sum)
sets <- list(genfan = fans, late = late(80, 2, 90000, 80000, 30000), late_random = late(120, 1, 2e5, 1e5, 40000), late_tests = late(90, 3, 1e5, 9e4, 26280, 8760))

loglik <- function(data, shape, scale) with(data, {
  works <- function(t) pweibull(t, shape, scale, lower.tail = FALSE, log.p = TRUE)
  ending <- ifelse(from == to, dweibull(from, shape, scale, log = TRUE), works(from) + log(-expm1(works(to) - works(from))))
  sum(count * (ending - works(entry)))
})

top <- function(f, range) optimize(function(x) max(-1e300, f(exp(x)), na.rm = TRUE), log(range), maximum = TRUE, tol = 1e-10)

figures <- do.call(rbind, lapply(names(sets), function(name) {
  data <- sets[[name]]
  by_shape <- function(shape) top(function(scale) loglik(data, shape, scale), c(1e3, 1e8))
  shape <- exp(top(function(shape) by_shape(shape)$objective, c(0.3, 8))$maximum)
  scale <- exp(by_shape(shape)$maximum)
  best <- loglik(data, shape, scale)
  bounds <- function(profile, estimate, reach) sapply(c(-1, 1), function(side) exp(uniroot(
    function(x) 2 * (best - profile(exp(x))) - qchisq(0.9, 1), sort(log(estimate) + c(0, side * reach)), tol = 1e-12)$root))

  # The best life that gathers a hazard by an age.
  through <- function(age, hazard) top(function(shape) loglik(data, shape, age / hazard^(1 / shape)), c(0.1, 12))$objective
  quantile <- function(hazard) bounds(function(age) through(age, hazard), scale * hazard^(1 / shape), 2.5)
  survival <- rev(exp(-bounds(function(hazard) through(10000, hazard), (10000 / scale)^shape, 4)))
  row <- c(shape, scale, best, bounds(function(shape) by_shape(shape)$objective, shape, 1), quantile(1), quantile(-log(0.9)), survival)
  data.frame(set = name, t(setNames(row, c("shape", "scale", "loglik", outer(c("lower", "upper"), c("shape", "scale", "b10", "survival_10000"), paste, sep = "_")))))
}))

# Kaplan and Meier's estimate, halfway up each jump.
steps <- do.call(rbind, lapply(c("genfan", "late"), function(name) {
  curve <- summary(survfit(Surv(entry, from, is.finite(to)) ~ 1, sets[[name]], weights = count))
  data.frame(set = name, age = curve$time, surviving = (curve$surv + c(1, head(curve$surv, -1))) / 2)
}))

save <- function(table, name) write.csv(table, file.path(folder, name), row.names = FALSE, quote = FALSE)
save(do.call(rbind, lapply(names(sets), function(name) cbind(set = name, sets[[name]]))), "bounds-lives.csv")
save(figures, "bounds-profile.csv")
save(steps, "bounds-plot.csv")
