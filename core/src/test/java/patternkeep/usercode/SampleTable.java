package patternkeep.usercode;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A test resource whose lines are {@code CODE ==> EXPECTED}, with its code compiled. */
record SampleTable(List<String> pieces, List<String> expected, CompiledUserCode code) {
    static SampleTable read(String name) throws IOException {
        try (InputStream in = SampleTable.class.getResourceAsStream("/usercode/" + name)) {
            List<String[]> rows = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" ==> "))
                    .toList();
            List<String> pieces = rows.stream().map(row -> row[0]).toList();
            return new SampleTable(pieces, rows.stream().map(row -> row[1]).toList(), UserCodeSamples.compile(pieces));
        }
    }
}
