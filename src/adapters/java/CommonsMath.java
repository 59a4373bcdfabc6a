import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Properties;
import java.util.TreeSet;
import org.apache.commons.math3.ode.ContinuousOutputModel;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.FirstOrderIntegrator;
import org.apache.commons.math3.ode.nonstiff.AdamsBashforthIntegrator;
import org.apache.commons.math3.ode.nonstiff.AdamsMoultonIntegrator;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.nonstiff.EulerIntegrator;
import org.apache.commons.math3.ode.nonstiff.GillIntegrator;
import org.apache.commons.math3.ode.nonstiff.GraggBulirschStoerIntegrator;
import org.apache.commons.math3.ode.nonstiff.HighamHall54Integrator;
import org.apache.commons.math3.ode.nonstiff.LutherIntegrator;
import org.apache.commons.math3.ode.nonstiff.MidpointIntegrator;
import org.apache.commons.math3.ode.nonstiff.ThreeEighthesIntegrator;

/** Apache Commons Math 3: odeconform check -- java -cp .:commons-math3.jar CommonsMath METHOD. */
public final class CommonsMath {
    private static final int ADAMS_STEPS = 4;

    private static final Map<String, Fixed> FIXED = Map.ofEntries(
        Map.entry("Euler", EulerIntegrator::new),
        Map.entry("Midpoint", MidpointIntegrator::new),
        Map.entry("ClassicalRungeKutta", ClassicalRungeKuttaIntegrator::new),
        Map.entry("Gill", GillIntegrator::new),
        Map.entry("ThreeEighthes", ThreeEighthesIntegrator::new),
        Map.entry("Luther", LutherIntegrator::new));

    private static final Map<String, Adaptive> ADAPTIVE = Map.ofEntries(
        Map.entry("HighamHall54", HighamHall54Integrator::new),
        Map.entry("DormandPrince54", DormandPrince54Integrator::new),
        Map.entry("DormandPrince853", DormandPrince853Integrator::new),
        Map.entry("GraggBulirschStoer", GraggBulirschStoerIntegrator::new),
        Map.entry("AdamsBashforth", (min, max, atol, rtol) -> new AdamsBashforthIntegrator(ADAMS_STEPS, min, max, atol, rtol)),
        Map.entry("AdamsMoulton", (min, max, atol, rtol) -> new AdamsMoultonIntegrator(ADAMS_STEPS, min, max, atol, rtol)));

    // The orders in the documentation of the package. It calls the order of the other three variable.
    private static final Map<String, Map<String, ?>> CLAIMS = Map.ofEntries(
        Map.entry("Euler", Map.of("order", 1, "method", "euler")),
        Map.entry("Midpoint", Map.of("order", 2, "method", "midpoint")),
        Map.entry("ClassicalRungeKutta", Map.of("order", 4, "method", "rk4")),
        Map.entry("Gill", Map.of("order", 4, "method", "gill")),
        Map.entry("ThreeEighthes", Map.of("order", 4, "method", "rk-3-8")),
        Map.entry("Luther", Map.of("order", 6)),
        Map.entry("HighamHall54", Map.of("order", 5, "embeddedOrder", 4)),
        Map.entry("DormandPrince54", Map.of("order", 5, "embeddedOrder", 4, "method", "dormand-prince")),
        Map.entry("DormandPrince853", Map.of("order", 8, "method", "dop853")));

    private CommonsMath() {}

    private interface Fixed {
        FirstOrderIntegrator create(double step);
    }

    private interface Adaptive {
        FirstOrderIntegrator create(double minStep, double maxStep, double atol, double rtol);
    }

    private record Equations(OdeConform.Request request) implements FirstOrderDifferentialEquations {
        @Override
        public int getDimension() {
            return request.y0().length;
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] slope) {
            System.arraycopy(request.f(t, y), 0, slope, 0, y.length);
        }
    }

    public static void main(String[] arguments) throws IOException {
        var methods = new TreeSet<>(FIXED.keySet());
        methods.addAll(ADAPTIVE.keySet());
        if (arguments.length != 1 || !methods.contains(arguments[0])) {
            System.err.println("Name one method: " + String.join(", ", methods));
            System.exit(2);
        }
        String method = arguments[0];
        String name = "Commons-Math " + version() + " " + method;
        var greeting = FIXED.containsKey(method)
            ? new OdeConform.Greeting(name, "fixed")
            : new OdeConform.Greeting(name, "adaptive").dense();
        OdeConform.serve(request -> solve(create(method, request), request), greeting.claims(CLAIMS.getOrDefault(method, Map.of())));
    }

    private static String version() throws IOException {
        try (InputStream file = ClassLoader.getSystemResourceAsStream("META-INF/maven/org.apache.commons/commons-math3/pom.properties")) {
            var properties = new Properties();
            properties.load(file);
            return properties.getProperty("version");
        }
    }

    private static FirstOrderIntegrator create(String method, OdeConform.Request request) {
        double length = Math.abs(request.t1() - request.t0());
        if (request.steps() > 0) {
            return FIXED.get(method).create(length / request.steps());
        }
        // The limits have no defaults. These two rule out no step that could be of use.
        double spacing = Math.ulp(Math.max(Math.abs(request.t0()), Math.abs(request.t1())));
        return ADAPTIVE.get(method).create(spacing, length, request.atol(), request.rtol());
    }

    private static OdeConform.Result solve(FirstOrderIntegrator integrator, OdeConform.Request request) {
        var output = new ContinuousOutputModel();
        if (request.at().length > 0) {
            integrator.addStepHandler(output);
        }
        double[] y = new double[request.y0().length];
        double t = integrator.integrate(new Equations(request), request.t0(), request.y0(), request.t1(), y);
        return new OdeConform.Result(t, y, Arrays.stream(request.at()).mapToObj(time -> stateAt(output, time)).toArray(double[][]::new));
    }

    private static double[] stateAt(ContinuousOutputModel output, double time) {
        output.setInterpolatedTime(time);
        return output.getInterpolatedState().clone();
    }
}
