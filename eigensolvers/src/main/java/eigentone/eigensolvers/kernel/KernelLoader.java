package eigentone.eigensolvers.kernel;

/**
 * Finds the vector kernels.
 *
 * <p>The Vector API is an incubator module, and {@code --add-modules} makes the JVM print a warning on every run.
 * Loading the module after start-up prints none, but goes through an internal class that needs {@code --add-exports
 * java.base/jdk.internal.module=ALL-UNNAMED}. With neither flag, the plain loops serve.
 */
final class KernelLoader {
    private static final String MODULE = "jdk.incubator.vector";

    static final Kernels FASTEST = load();

    private KernelLoader() {}

    private static Kernels load() {
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            for (String name : new String[] {"WideKernels", "PairKernels"}) {
                if ((Boolean) named(name).getDeclaredMethod("suit").invoke(null)) {
                    return named(name).getDeclaredConstructor().newInstance();
                }
            }
            return new PlainKernels();
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return new PlainKernels();
        }
    }

    /** The vector kernels are compiled after this class, so it cannot name them. */
    static Class<? extends Kernels> named(String name) throws ClassNotFoundException {
        return Class.forName("eigentone.eigensolvers.kernel." + name).asSubclass(Kernels.class);
    }
}
