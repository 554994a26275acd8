static double rs_when(double left, double right, double then, double otherwise)
{
    return left == right ? then : otherwise;
}


static double rs_heaviside(double x)
{
    return x >= 0 ? 1 : x < 0 ? 0 : x;
}


/* 1 + ratio + ... + ratio^(count - 1), accurate at and near a ratio of 1. */
static double rs_geometric(double count, double ratio)
{
    if (ratio == 1) return count;
    return (fabs(ratio - 1) < 0.5 ? expm1(count * log(ratio)) : pow(ratio, count) - 1) / (ratio - 1);
}


/* A square that is negative only by rounding counts as 0. */
static double rs_branch(double square, double magnitude)
{
    return square < 0 && square >= -1e-14 * magnitude ? 0 : sqrt(square);
}


/* The place in an array after one more index, and NaN outside it. */
static double rs_place(double outer, double length, double offset)
{
    return offset >= 0 && offset < length ? outer * length + offset : NAN;
}


static double rs_member(const double *family, double place)
{
    return place >= 0 ? family[(size_t) place] : NAN;
}


/* out = scale left right, where left has `rows` rows and right is square. */
static void rs_product(size_t rows, size_t n, const double *left, const double *right, double scale, double *out)
{
    for (size_t i = 0; i < rows; i++) {
        for (size_t j = 0; j < n; j++) out[i * n + j] = 0;
        for (size_t k = 0; k < n; k++) {
            double factor = scale * left[i * n + k];
            if (factor != 0) for (size_t j = 0; j < n; j++) out[i * n + j] += factor * right[k * n + j];
        }
    }
}


/* The Taylor series of exp(matrix), to the given number of terms. */
static void rs_taylor(size_t n, const double *matrix, int terms, double *out, double *work)
{
    for (size_t k = 0; k < n * n; k++) out[k] = k % (n + 1) == 0;
    for (int order = terms; order > 0; order--) {
        rs_product(n, n, matrix, out, 1.0 / order, work);
        for (size_t k = 0; k < n * n; k++) out[k] = work[k] + (k % (n + 1) == 0);
    }
}


/*
 * start . exp(Q time) . reward, integrated from 0 `integrals` times. `entries` holds start, reward and the rate of
 * loss for each state, then the rate of each pair in `places`. For a Markov chain only nonnegative numbers are added,
 * and rows are scaled to sum to 1 before each squaring, so small probabilities keep their digits.
 */
static double rs_transient(double time, double integrals, size_t ends, const double *places, size_t length,
                           const double *entries)
{
    size_t count = (length - ends / 2) / 3, kept = count + 1, n = kept + (size_t) integrals;
    double *matrix = calloc(3 * n * n, sizeof *matrix), speed = 0, drift = 1, value = 0;
    if (!matrix) return NAN;
    double *power = matrix + n * n, *work = power + n * n;
    int negative = 0, squarings = 0;
    for (size_t k = 0; k < ends / 2; k++) {
        matrix[(size_t) places[2 * k] * n + (size_t) places[2 * k + 1]] = entries[3 * count + k];
        negative |= entries[3 * count + k] < 0;
    }
    for (size_t i = 0; i < count; i++) {
        double outflow = 0, size = 0;
        matrix[i * n + count] = entries[2 * count + i];
        for (size_t j = 0; j < kept; j++) outflow += matrix[i * n + j], size += fabs(matrix[i * n + j]);
        matrix[i * n + i] = -outflow;
        if (size > speed || isnan(size)) speed = size;
        if (n > kept) matrix[i * n + kept] = entries[count + i];
    }
    for (size_t i = kept; i + 1 < n; i++) matrix[i * n + i + 1] = 1;
    if (!(time >= 0 && isfinite(speed * time))) return free(matrix), NAN;
    for (; speed * time > 0.5; time /= 2) squarings++;
    for (size_t k = 0; k < n * n; k++) matrix[k] = (matrix[k] + (k % (n + 1) ? 0 : speed)) * time;
    rs_taylor(n, matrix, 16 + (n < 24 ? (int) n : 24), power, work);
    for (size_t k = 0; k < n * n; k++) power[k] *= exp(-speed * time);
    while (squarings--) {
        int sound = !negative;
        for (size_t i = 0; i < kept; i++) {
            double size = work[i] = 0;
            for (size_t j = 0; j < kept; j++) work[i] += power[i * n + j], size += fabs(power[i * n + j]);
            sound &= size < 2;
        }
        for (size_t k = 0; sound && k < kept * n; k++) power[k] /= work[k / n];
        for (size_t i = kept; i < n; i++) power[i * n + i] = 1;
        if (!sound) drift *= 2; /* rounding doubles where the row sums cannot be restored */
        rs_product(n, n, power, power, 1, work);
        for (size_t k = 0; k < n * n; k++) power[k] = work[k];
    }
    for (size_t i = 0; i < count; i++) {
        if (n > kept) value += entries[i] * power[i * n + n - 1];
        else for (size_t j = 0; j < count; j++) value += entries[i] * power[i * n + j] * entries[count + j];
    }
    free(matrix);
    return drift < 4e6 ? value : NAN;
}


/* The corner entry of the exponential of an upper triangular matrix, to its own relative accuracy. */
static double rs_corner(size_t n, double *matrix)
{
    double diagonal[n], power[n * n], work[n * n], largest = 0;
    int halvings = 0;
    for (size_t i = 0; i < n; i++) largest += fabs(diagonal[i] = matrix[i * n + i]);
    if (n == 1) return exp(matrix[0]);
    if (!isfinite(largest)) return NAN;
    for (; largest > 0.5; largest /= 2) halvings++;
    for (size_t k = 0; k < n * n; k++) matrix[k] = ldexp(matrix[k], -halvings);
    rs_taylor(n, matrix, 15 + (int) n, power, work);
    while (halvings--) {
        rs_product(n, n, power, power, 1, work);
        for (size_t k = 0; k < n * n; k++) power[k] = work[k];
        for (size_t i = 0; i < n; i++) power[i * n + i] = exp(ldexp(diagonal[i], -halvings));
    }
    return power[n - 1];
}


/* Each law gives (-1)^n g*[z0, ..., zn], the divided difference of its transform, also where points coincide. */
static double rs_deterministic_law(size_t n, const double *points, double delay)
{
    double matrix[n * n];
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < n; j++) matrix[i * n + j] = j == i ? -points[i] * delay : j == i + 1 ? delay : 0;
    }
    return delay >= 0 ? rs_corner(n, matrix) : NAN;
}


/* The time is `low` and a share of the width. A point at 0 put in front integrates over that share. */
static double rs_uniform_law(size_t n, const double *points, double low, double high)
{
    double padded[n + 1], total = 0;
    padded[0] = 0;
    for (size_t k = 0; k < n; k++) {
        padded[k + 1] = points[k];
        total += rs_deterministic_law(k + 2, padded, high - low) * rs_deterministic_law(n - k, points + k, low);
    }
    return total / (high - low);
}


/* exp(-shape log M), where M has 1 + z/rate on its diagonal. Square roots give the logarithm with no cancellation. */
static double rs_gamma_law(size_t n, const double *points, double shape, double rate)
{
    double matrix[n * n], logs[n], roots[n];
    for (size_t i = 0; i < n; i++) {
        logs[i] = log1p(points[i] / rate);
        for (size_t j = 0; j < n; j++) matrix[i * n + j] = j == i + 1 ? 1 / rate : 0;
    }
    for (int level = 1; n > 1 && level < 62; level++) {
        for (size_t i = 0; i < n; i++) roots[i] = exp(ldexp(logs[i], -level));
        for (size_t distance = 1; distance < n; distance++) {
            for (size_t i = 0, j = distance; j < n; i++, j++) {
                double inner = 0;
                for (size_t k = i + 1; k < j; k++) inner += matrix[i * n + k] * matrix[k * n + j];
                matrix[i * n + j] = (2 * matrix[i * n + j] + ldexp(inner, -level)) / (roots[i] + roots[j]);
            }
        }
    }
    for (size_t k = 0; k < n * n; k++) matrix[k] = shape * (k % (n + 1) ? matrix[k] : -logs[k / n]);
    return shape > 0 && rate > 0 ? rs_corner(n, matrix) : NAN;
}
