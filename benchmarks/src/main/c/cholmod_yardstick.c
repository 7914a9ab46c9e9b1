/*
 * Solves A x = b by CHOLMOD's supernodal Cholesky with METIS, and prints the cost.
 *
 * Usage: cholmod_yardstick SYSTEM SOLUTION
 * SYSTEM holds, in native byte order: the int32 values n and nnz; A's lower triangle as n + 1 int32 column starts,
 * nnz int32 rows and nnz doubles; then b. SOLUTION receives x.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include <suitesparse/cholmod.h>

static void require(int condition, const char *otherwise) {
    if (!condition) {
        fprintf(stderr, "%s\n", otherwise);
        exit(1);
    }
}

static void read_values(void *values, size_t size, size_t count, FILE *file) {
    require(fread(values, size, count, file) == count, "the system's file is too short");
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int argc, char **argv) {
    require(argc == 3, "usage: cholmod_yardstick SYSTEM SOLUTION");
    /* Debian's CHOLMOD falls back on the reference BLAS, which is several times slower and would flatter dprom. */
    require(dlsym(RTLD_DEFAULT, "openblas_get_config") != NULL,
            "CHOLMOD is not running on OpenBLAS, so the comparison would be unfair: install libopenblas0-pthread");
    cholmod_common common;
    cholmod_start(&common);
    common.nmethods = 1;
    common.method[0].ordering = CHOLMOD_METIS;
    common.supernodal = CHOLMOD_SUPERNODAL;

    FILE *in = fopen(argv[1], "rb");
    require(in != NULL, "cannot open the system's file");
    int sizes[2];
    read_values(sizes, sizeof(int), 2, in);
    size_t n = sizes[0], nnz = sizes[1];
    cholmod_sparse *a = cholmod_allocate_sparse(n, n, nnz, 1, 1, -1, CHOLMOD_REAL, &common);
    cholmod_dense *b = cholmod_allocate_dense(n, 1, n, CHOLMOD_REAL, &common);
    require(a != NULL && b != NULL, "out of memory");
    read_values(a->p, sizeof(int), n + 1, in);
    read_values(a->i, sizeof(int), nnz, in);
    read_values(a->x, sizeof(double), nnz, in);
    read_values(b->x, sizeof(double), n, in);
    fclose(in);

    double start = now();
    cholmod_factor *factor = cholmod_analyze(a, &common);
    require(factor != NULL, "the ordering failed");
    double ordered = now();
    require(cholmod_factorize(a, factor, &common) && factor->minor == n, "the factorisation failed");
    double factored = now();
    cholmod_dense *x = cholmod_solve(CHOLMOD_A, factor, b, &common);
    require(x != NULL, "the solve failed");
    double solved = now();

    FILE *out = fopen(argv[2], "wb");
    require(out != NULL && fwrite(x->x, sizeof(double), n, out) == n && fclose(out) == 0, "cannot write the solution");
    printf("%.6f %.6f %.6f %.0f %.0f\n", ordered - start, factored - ordered, solved - factored, common.lnz, common.fl);
    return 0;
}
