import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import com.sun.jna.ptr.DoubleByReference;
import com.sun.jna.ptr.PointerByReference;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Calls the library named by its argument through JNA. See ../README.md. */
public final class Client {
  private static final int POVERKA_NEGATIVE = 1;

  private final NativeLibrary library;
  private final PointerByReference engine = new PointerByReference();
  private final PointerByReference result = new PointerByReference();

  /** The nine doubles that CalcIl returns. */
  @Structure.FieldOrder("fields")
  public static final class CalcIlOutput extends Structure implements Structure.ByValue {
    public double[] fields = new double[9];
  }

  private Client(String path) {
    library = NativeLibrary.getInstance(path);
    if (call("poverka_engine_open", Arrays.asList(engine, null)) != 0) {
      throw new IllegalStateException("no engine");
    }
  }

  /** Answers each line of standard input. */
  public static void main(String[] arguments) {
    Client client = new Client(arguments[0]);
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .forEach(line -> out.println(client.perform(line)));
    client.release("poverka_engine_close", client.engine);
  }

  private String perform(String line) {
    String[] parts = line.split(" ", 2);
    if (parts[0].equals("Run")) {
      byte[] job = Native.toByteArray(parts[1], "UTF-8");
      int status = call("poverka_run", List.of(engine.getValue(), job, result));
      return conclude(status, " " + text("poverka_result_json"));
    }
    double[] a =
        Arrays.stream(parts[1].split(" "))
            .mapToDouble(word -> Double.longBitsToDouble(Long.parseUnsignedLong(word, 16)))
            .toArray();
    if (parts[0].equals("CalcIl")) {
      return netMass(a);
    }
    return parts[0].equals("Calc") ? massMeter(a) : volumeMeter(a);
  }

  private String netMass(double[] a) {
    List<Object> arguments = boxed(a, a.length);
    for (int index : new int[] {8, 9, 13}) {
      arguments.set(index, flag(a[index]));
    }
    arguments.set(16, (int) a[16]);
    Object output = library.getFunction("CalcIl").invoke(CalcIlOutput.class, arguments.toArray());
    double[] fields = ((CalcIlOutput) output).fields;
    if (!Double.isNaN(fields[0])) {
      return "ok" + words(fields);
    }
    Collections.addAll(arguments, fields, result);
    return conclude(call("poverka_calc_il", arguments), "");
  }

  private String massMeter(double[] a) {
    List<Integer> lengths = new ArrayList<>(Collections.nCopies(4, (int) (a[0] * a[1])));
    lengths.addAll(Collections.nCopies(2, (int) a[0]));
    return prove("Calc", a, boxed(a, 16), 9, lengths);
  }

  private String volumeMeter(double[] a) {
    List<Object> arguments = boxed(a, 15);
    arguments.set(2, flag(a[2]));
    arguments.set(8, a[8] == 0 ? null : new DoubleByReference(a[8]));
    List<Integer> lengths = new ArrayList<>(Collections.nCopies(6, (int) (a[0] * a[1])));
    lengths.addAll(Collections.nCopies(14, (int) a[0] - 1));
    lengths.addAll(Collections.nCopies(9, (int) a[0]));
    return prove("CalcVolume", a, arguments, 10, lengths);
  }

  /** On a 64-bit machine each field of an output takes eight bytes: sizes, values, then arrays. */
  private String prove(
      String name, double[] a, List<Object> arguments, int values, List<Integer> lengths) {
    Memory output = new Memory(8L * (3 + values + lengths.size()));
    output.write(0, new long[] {output.size(), (long) (a[0] * a[1]), (long) a[0]}, 0, 3);
    Pointer[] arrays = lengths.stream().map(n -> new Memory(8L * n)).toArray(Pointer[]::new);
    output.write(8L * (3 + values), arrays, 0, arrays.length);
    arguments.set(0, (int) a[0]);
    arguments.set(1, (int) a[1]);
    arguments.add(0, Arrays.copyOfRange(a, arguments.size(), a.length));
    Collections.addAll(arguments, output, result);
    int status = call(name, arguments);
    StringBuilder figures = new StringBuilder(words(output.getDoubleArray(8L * 3, values)));
    for (int index = 0; index < arrays.length; index++) {
      figures.append(words(arrays[index].getDoubleArray(0, lengths.get(index))));
    }
    return conclude(status, figures.toString());
  }

  private String conclude(int status, String figures) {
    String code = text("poverka_result_code");
    release("poverka_result_free", result);
    return status <= POVERKA_NEGATIVE ? "ok" + figures : "error " + code;
  }

  private int call(String name, List<Object> arguments) {
    return library.getFunction(name).invokeInt(arguments.toArray());
  }

  private void release(String name, PointerByReference handle) {
    library.getFunction(name).invokeVoid(new Object[] {handle.getValue()});
  }

  private String text(String name) {
    Object[] arguments = {result.getValue()};
    return library.getFunction(name).invokePointer(arguments).getString(0, "UTF-8");
  }

  /** JNA passes a Java boolean as four bytes, and C's bool is one. */
  private static Byte flag(double value) {
    return (byte) value;
  }

  private static List<Object> boxed(double[] numbers, int count) {
    return new ArrayList<>(Arrays.stream(numbers, 0, count).boxed().toList());
  }

  private static String words(double[] numbers) {
    return Arrays.stream(numbers)
        .mapToObj(number -> String.format(" %016x", Double.doubleToRawLongBits(number)))
        .collect(Collectors.joining());
  }
}
