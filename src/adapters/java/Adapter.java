import java.util.Arrays;
import java.util.Map;

/**
 * A starter adapter: put your integrator in place of rk4Step, and state its claims.
 *
 * <pre>{@code javac Adapter.java OdeConform.java && odeconform check -- java -cp . Adapter}</pre>
 */
public final class Adapter {
    private Adapter() {}

    public static void main(String[] arguments) {
        // An adaptive integrator lists "adaptive" and reads request.rtol() and request.atol().
        var greeting = new OdeConform.Greeting("my RK4", "fixed").claims(Map.of("order", 4, "method", "rk4"));
        OdeConform.serve(Adapter::solve, greeting);
    }

    private static OdeConform.Result solve(OdeConform.Request request) {
        double h = (request.t1() - request.t0()) / request.steps();
        double[] y = request.y0();
        for (int n = 0; n < request.steps(); n++) {
            y = rk4Step(request, request.t0() + n * h, y, h);
        }
        return new OdeConform.Result(request.t1(), y);
    }

    private static double[] rk4Step(OdeConform.Request request, double t, double[] y, double h) {
        double[] k1 = request.f(t, y);
        double[] k2 = request.f(t + h / 2, along(y, h / 2, k1));
        double[] k3 = request.f(t + h / 2, along(y, h / 2, k2));
        double[] k4 = request.f(t + h, along(y, h, k3));
        double[] sum = new double[y.length];
        Arrays.setAll(sum, i -> k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]);
        return along(y, h / 6, sum);
    }

    private static double[] along(double[] y, double step, double[] slope) {
        double[] moved = new double[y.length];
        Arrays.setAll(moved, i -> y[i] + step * slope[i]);
        return moved;
    }
}
