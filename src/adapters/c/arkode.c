/* SUNDIALS' ARKODE: odeconform check -- ./arkode TABLE */
#include "sundials.h"

#include <arkode/arkode_arkstep.h>

typedef struct {
    const char *name;
    ARKODE_DIRKTableID implicit;
    ARKODE_ERKTableID explicit;
    const char *claims;
} table;

/* A table's name ends in its stages, embedded order and order. The manual's appendix gives the stability. */
static const table tables[] = {
    {"BOGACKI_SHAMPINE_4_2_3", ARKODE_DIRK_NONE, ARKODE_BOGACKI_SHAMPINE_4_2_3,
     "{\"order\": 3, \"embeddedOrder\": 2, \"method\": \"bogacki-shampine\"}"},
    {"ZONNEVELD_5_3_4", ARKODE_DIRK_NONE, ARKODE_ZONNEVELD_5_3_4, "{\"order\": 4, \"embeddedOrder\": 3}"},
    {"CASH_KARP_6_4_5", ARKODE_DIRK_NONE, ARKODE_CASH_KARP_6_4_5,
     "{\"order\": 5, \"embeddedOrder\": 4, \"method\": \"cash-karp\"}"},
    {"VERNER_8_5_6", ARKODE_DIRK_NONE, ARKODE_VERNER_8_5_6, "{\"order\": 6, \"embeddedOrder\": 5}"},
    {"SDIRK_2_1_2", ARKODE_SDIRK_2_1_2, ARKODE_ERK_NONE,
     "{\"order\": 2, \"embeddedOrder\": 1, \"aStable\": true, \"bStable\": true}"},
    {"SDIRK_5_3_4", ARKODE_SDIRK_5_3_4, ARKODE_ERK_NONE,
     "{\"order\": 4, \"embeddedOrder\": 3, \"aStable\": true, \"lStable\": true}"},
};
enum { table_count = sizeof tables / sizeof *tables };

/* With fixed steps the tolerances only end Newton's iteration, which should then not hide the method. */
static int use_fixed_steps(void *memory, const odeconform_request *request, int implicit) {
    return ARKStepSetFixedStep(memory, (request->t1 - request->t) / (double)request->steps) ||
           ARKStepSStolerances(memory, 1e-12, 1e-12) ||
           (implicit && (ARKStepSetMaxNonlinIters(memory, 50) || ARKStepSetLSetupFrequency(memory, -1) ||
                         ARKStepSetJacEvalFrequency(memory, 1)));
}

static int configure(void *memory, const table *method, odeconform_request *request, const workspace *work) {
    const int implicit = method->implicit != ARKODE_DIRK_NONE;
    return ARKStepSetErrHandlerFn(memory, keep_error, NULL) || ARKStepSetUserData(memory, request) ||
           ARKStepSetTableNum(memory, method->implicit, method->explicit) || ARKStepSetMaxNumSteps(memory, max_steps) ||
           ARKStepSetStopTime(memory, request->t1) ||
           (implicit &&
            (ARKStepSetLinearSolver(memory, work->solver, work->matrix) || ARKStepSetJacFn(memory, jacobian))) ||
           (request->steps ? use_fixed_steps(memory, request, implicit)
                           : ARKStepSStolerances(memory, request->rtol, request->atol));
}

static const char *solve(odeconform_request *request, const void *context) {
    const table *method = context;
    const int implicit = method->implicit != ARKODE_DIRK_NONE;
    workspace work = workspace_create(request);
    void *memory = ARKStepCreate(implicit ? NULL : f, implicit ? f : NULL, request->t, work.y, work.context);
    const int refused = configure(memory, method, request, &work);
    const char *failure = refused ? last_error : evolve(ARKStepEvolve, memory, ARK_NORMAL, request, work.y);
    ARKStepFree(&memory);
    workspace_free(&work);
    return failure;
}

int main(int argc, char **argv) {
    for (const table *method = tables; method < tables + table_count; method++) {
        if (argc != 2 || strcmp(argv[1], method->name) != 0) continue;
        char name[64];
        snprintf(name, sizeof name, "SUNDIALS %s ARKODE %s", SUNDIALS_VERSION, method->name);
        const odeconform_greeting greeting = {
            .name = name, .fixed = 1, .adaptive = 1, .dense = 1, .claims = method->claims};
        odeconform_serve(solve, method, &greeting);
    }
    fputs("Name one table:\n", stderr);
    for (const table *method = tables; method < tables + table_count; method++) fprintf(stderr, "  %s\n", method->name);
    return 2;
}
