package patternkeep.usercode;

import java.util.List;
import java.util.Map;

/**
 * A source file that compiled and is allowed. The maps hold its class files by binary name.
 *
 * @param plainClasses as the compiler made them
 * @param meteredClasses with the step meter in them. Only these are ever loaded
 * @param participants the classes that go into the registry
 */
record CompiledFile(
        SourceFile source,
        Map<String, byte[]> plainClasses,
        Map<String, byte[]> meteredClasses,
        List<String> participants) {}
