// Boost.Odeint: odeconform check -- ./odeint STEPPER
#include "odeconform.h"

#include <algorithm>
#include <boost/numeric/odeint.hpp>
#include <boost/version.hpp>
#include <iostream>
#include <string>
#include <vector>

namespace {

using namespace boost::numeric::odeint;
using state = std::vector<double>;
using ublas_state = boost::numeric::ublas::vector<double>;
using ublas_matrix = boost::numeric::ublas::matrix<double>;

struct right_hand_side {
    const odeconform_request *request;

    template <class State> void operator()(const State &y, State &dydt, double t) const {
        odeconform_f(request, t, &y[0], &dydt[0]);
    }
};

struct jacobian {
    const odeconform_request *request;

    void operator()(const ublas_state &y, ublas_matrix &dfdy, double t, ublas_state &dfdt) const {
        odeconform_jacobian(request, t, &y[0], &dfdy(0, 0), &dfdt[0]);
    }
};

template <class State> State initial_state(const odeconform_request &request) {
    State y(request.n);
    std::copy_n(request.y, request.n, y.begin());
    return y;
}

template <class Stepper, class System> void solve_fixed(odeconform_request &request, System system) {
    auto y = initial_state<typename Stepper::state_type>(request);
    const double h = (request.t1 - request.t) / static_cast<double>(request.steps);
    request.t = integrate_n_steps(Stepper(), system, y, request.t, h, static_cast<size_t>(request.steps));
    std::copy(y.begin(), y.end(), request.y);
}

// Odeint leaves the first step to its caller, and takes the direction from it.
double first_step(const odeconform_request &request) {
    return request.t1 == request.t ? 1 : (request.t1 - request.t) / 100;
}

template <class Stepper, class System>
void solve_adaptive(odeconform_request &request, System system, Stepper stepper) {
    auto y = initial_state<typename Stepper::state_type>(request);
    const auto keep_time = [&request](const auto &, double t) { request.t = t; };
    integrate_adaptive(stepper, system, y, request.t, request.t1, first_step(request), keep_time);
    std::copy(y.begin(), y.end(), request.y);
}

template <class Stepper, class System> void solve_dense(odeconform_request &request, System system, Stepper stepper) {
    auto y = initial_state<typename Stepper::state_type>(request);
    // integrate_times takes one list, from the initial time to the last, so an end is added only if it is missing.
    state times(request.at, request.at + request.n_at);
    const bool adds_start = times.front() != request.t;
    if (adds_start) times.insert(times.begin(), request.t);
    if (times.back() != request.t1) times.push_back(request.t1);
    state path;
    const auto keep = [&](const auto &value, double t) {
        path.insert(path.end(), value.begin(), value.end());
        request.t = t;
    };
    integrate_times(stepper, system, y, times.begin(), times.end(), first_step(request), keep);
    std::copy_n(&path.at(adds_start ? request.n : 0), request.n_at * request.n, request.y_at);
    std::copy_n(&path.at((times.size() - 1) * request.n), request.n, request.y);
}

template <class Stepper> void fixed_only(odeconform_request &request) {
    solve_fixed<Stepper>(request, right_hand_side{&request});
}

template <class Stepper> void embedded_pair(odeconform_request &request) {
    if (request.steps) return fixed_only<Stepper>(request);
    solve_adaptive(request, right_hand_side{&request}, make_controlled<Stepper>(request.atol, request.rtol));
}

template <class Stepper, class System> void dense_pair(odeconform_request &request, System system) {
    if (request.steps) return solve_fixed<Stepper>(request, system);
    if (request.n_at) return solve_dense(request, system, make_dense_output<Stepper>(request.atol, request.rtol));
    solve_adaptive(request, system, make_controlled<Stepper>(request.atol, request.rtol));
}

void dormand_prince(odeconform_request &request) {
    dense_pair<runge_kutta_dopri5<state>>(request, right_hand_side{&request});
}

void rosenbrock(odeconform_request &request) {
    dense_pair<rosenbrock4<double>>(request, std::make_pair(right_hand_side{&request}, jacobian{&request}));
}

void extrapolation(odeconform_request &request) {
    solve_adaptive(request, right_hand_side{&request}, bulirsch_stoer<state>(request.atol, request.rtol));
}

struct stepper {
    std::string name;
    void (*solve)(odeconform_request &);
    int fixed, adaptive, dense;
    const char *claims;
};

// The claims are those of the manual's table of steppers.
std::vector<stepper> steppers() {
    return {
        {"runge_kutta4", fixed_only<runge_kutta4<state>>, 1, 0, 0, R"({"order": 4, "method": "rk4"})"},
        {"runge_kutta_cash_karp54", embedded_pair<runge_kutta_cash_karp54<state>>, 1, 1, 0,
         R"({"order": 5, "embeddedOrder": 4, "method": "cash-karp"})"},
        {"runge_kutta_dopri5", dormand_prince, 1, 1, 1,
         R"({"order": 5, "embeddedOrder": 4, "method": "dormand-prince"})"},
        {"runge_kutta_fehlberg78", embedded_pair<runge_kutta_fehlberg78<state>>, 1, 1, 0,
         R"({"order": 8, "embeddedOrder": 7})"},
        {"adams_bashforth", fixed_only<adams_bashforth<4, state>>, 1, 0, 0, R"({"order": 4})"},
        {"adams_bashforth_moulton", fixed_only<adams_bashforth_moulton<4, state>>, 1, 0, 0, R"({"order": 4})"},
        {"bulirsch_stoer", extrapolation, 0, 1, 0, nullptr},
        {"rosenbrock4", rosenbrock, 1, 1, 1, R"({"order": 4})"},
    };
}

const char *solve(odeconform_request *request, const void *context) {
    static std::string failure;
    try {
        static_cast<const stepper *>(context)->solve(*request);
        return nullptr;
    } catch (const std::exception &error) {
        failure = error.what();
        return failure.c_str();
    }
}

std::string boost_version() {
    return std::to_string(BOOST_VERSION / 100000) + "." + std::to_string(BOOST_VERSION / 100 % 1000) + "." +
           std::to_string(BOOST_VERSION % 100);
}

} // namespace

int main(int argc, char **argv) {
    for (const stepper &s : steppers()) {
        if (argc != 2 || s.name != argv[1]) continue;
        const std::string name = "Boost.Odeint " + boost_version() + " " + s.name;
        const odeconform_greeting greeting{name.c_str(), s.fixed, s.adaptive, s.dense, s.claims, 0};
        odeconform_serve(solve, &s, &greeting);
    }
    std::cerr << "Name one stepper:\n";
    for (const stepper &s : steppers()) std::cerr << "  " << s.name << "\n";
    return 2;
}
