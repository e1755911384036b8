package dev.staircase.linear;

/**
 * What this JVM's compiler and processor offer. HotSpot's bean is reached by reflection, because
 * Android and trimmed runtimes have none; there, each answer is the cautious one.
 */
public final class JvmFlags {
  private JvmFlags() {}

  /** Whether C2 runs. Without it the Vector API makes an object for every operation. */
  static boolean compilesVectors() {
    boolean topTier =
        is("TieredCompilation", "false")
            || (is("TieredStopAtLevel", "4") && !is("CompilationMode", "quick-only"));
    return topTier && is("UseCompiler", "true") && !is("UseJVMCICompiler", "true");
  }

  /** Whether {@link Math#fma} is one instruction. Otherwise it computes in {@code BigDecimal}. */
  public static boolean hasFusedMultiplyAdd() {
    return is("UseFMA", "true");
  }

  private static boolean is(String flag, String value) {
    try {
      Class<?> type = Class.forName("com.sun.management.HotSpotDiagnosticMXBean");
      Object bean =
          Class.forName("java.lang.management.ManagementFactory")
              .getMethod("getPlatformMXBean", Class.class)
              .invoke(null, type);
      Object option = type.getMethod("getVMOption", String.class).invoke(bean, flag);
      return value.equals(option.getClass().getMethod("getValue").invoke(option));
    } catch (ReflectiveOperationException | RuntimeException noSuchBeanOrFlag) {
      return false;
    }
  }
}
