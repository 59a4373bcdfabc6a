/* What the adapters for CVODE and ARKODE share: callbacks, vectors and the dense linear solver. */
#ifndef ODECONFORM_SUNDIALS_H
#define ODECONFORM_SUNDIALS_H

#include "odeconform.h"

#include <nvector/nvector_serial.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>

/* The default of 500 steps is too few for tight tolerances. This many still end a hopeless solve within its budget. */
enum { max_steps = 3000 };

typedef struct {
    SUNContext context;
    N_Vector y; /* a view of the request's state */
    SUNMatrix matrix;
    SUNLinearSolver solver;
} workspace;

static inline workspace workspace_create(const odeconform_request *request) {
    const sunindextype n = (sunindextype)request->n;
    workspace work;
    SUNContext_Create(NULL, &work.context);
    work.y = N_VMake_Serial(n, request->y, work.context);
    work.matrix = SUNDenseMatrix(n, n, work.context);
    work.solver = SUNLinSol_Dense(work.y, work.matrix, work.context);
    return work;
}

static inline void workspace_free(workspace *work) {
    SUNLinSolFree(work->solver);
    SUNMatDestroy(work->matrix);
    N_VDestroy(work->y);
    SUNContext_Free(&work->context);
}

static inline int f(realtype t, N_Vector y, N_Vector dydt, void *request) {
    odeconform_f(request, t, N_VGetArrayPointer(y), N_VGetArrayPointer(dydt));
    return 0;
}

static inline int jacobian(realtype t, N_Vector y, N_Vector dydt, SUNMatrix dfdy, void *request, N_Vector work1,
                           N_Vector work2, N_Vector work3) {
    (void)dydt, (void)work1, (void)work2, (void)work3;
    odeconform_jacobian(request, t, N_VGetArrayPointer(y), SUNDenseMatrix_Data(dfdy), NULL);
    /* SUNDIALS stores column after column. */
    realtype **columns = SUNDenseMatrix_Cols(dfdy);
    for (sunindextype i = 0; i < SUNDenseMatrix_Rows(dfdy); i++) {
        for (sunindextype j = 0; j < i; j++) {
            const realtype swapped = columns[i][j];
            columns[i][j] = columns[j][i];
            columns[j][i] = swapped;
        }
    }
    return 0;
}

/* Keeps the last message, to give as the reason for a failure. */
static char last_error[256];

static inline void keep_error(int code, const char *module, const char *function, char *message, void *data) {
    (void)code, (void)module, (void)function, (void)data;
    snprintf(last_error, sizeof last_error, "%s", message);
}

/* CVode or ARKStepEvolve. */
typedef int evolver(void *memory, realtype tout, N_Vector y, realtype *t, int task);

/* Visits each output time and then the end point. In its normal task a solver interpolates for all but the last. */
static inline const char *evolve(evolver *advance, void *memory, int task, odeconform_request *request, N_Vector y) {
    for (size_t k = 0; k <= request->n_at; k++) {
        const double target = k < request->n_at ? request->at[k] : request->t1;
        if (target != request->t && advance(memory, target, y, &request->t, task) < 0) return last_error;
        if (k < request->n_at) memcpy(request->y_at + k * request->n, request->y, request->n * sizeof(double));
    }
    return NULL;
}

#endif
