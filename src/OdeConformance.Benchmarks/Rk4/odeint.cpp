// Boost.Odeint's RK4 on the three-body problem, in its fastest form: a fixed-size state and an f that can be inlined.
#include <algorithm>
#include <array>
#include <cmath>

#include <boost/numeric/odeint.hpp>

using State = std::array<double, 6>;

extern "C" void integrate(double* y, double mu, double end, int steps)
{
    const auto f = [mu](const State& u, State& dudt, double) {
        const double fromEarth = u[0] + mu, fromMoon = u[0] - (1 - mu);
        const double offAxis = u[1] * u[1] + u[2] * u[2];
        const double earthSquared = fromEarth * fromEarth + offAxis, moonSquared = fromMoon * fromMoon + offAxis;
        const double earth = (1 - mu) / (earthSquared * std::sqrt(earthSquared));
        const double moon = mu / (moonSquared * std::sqrt(moonSquared));
        dudt[0] = u[3];
        dudt[1] = u[4];
        dudt[2] = u[5];
        dudt[3] = 2 * u[4] + u[0] - earth * fromEarth - moon * fromMoon;
        dudt[4] = u[1] - 2 * u[3] - (earth + moon) * u[1];
        dudt[5] = -(earth + moon) * u[2];
    };

    State state;
    std::copy_n(y, state.size(), state.begin());
    boost::numeric::odeint::integrate_n_steps(boost::numeric::odeint::runge_kutta4<State>(), f, state, 0.0, end / steps, steps);
    std::copy(state.begin(), state.end(), y);
}
