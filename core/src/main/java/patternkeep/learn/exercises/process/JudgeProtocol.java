package patternkeep.learn.exercises.process;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.learn.exercises.CheckResult;
import patternkeep.learn.exercises.ExerciseFiles;
import patternkeep.learn.exercises.Verdict;
import patternkeep.usercode.CodeProblem;
import patternkeep.usercode.SourceFile;

/** The messages between the game and the judge's process. Both run the same classes, so there is no version. */
final class JudgeProtocol {
    /** Begins each reply. No text holds these bytes, so whatever the JVM printed before a reply can be skipped. */
    private static final long REPLY_MARKER = 0xFF00_4A55_4447_45FEL;

    record Request(ExerciseFiles exercise, List<SourceFile> files) {}

    sealed interface Reply {}

    record Judged(Verdict verdict) implements Reply {}

    /** The exercise itself has an error. */
    record BadExercise(BadInputException error) implements Reply {}

    /** There is no verdict, and the process must not be used again. */
    record Failed(String reason) implements Reply {}

    private interface ItemReader<T> {
        T read() throws IOException;
    }

    private interface ItemWriter<T> {
        void write(T item) throws IOException;
    }

    private JudgeProtocol() {}

    static void writeRequest(DataOutputStream out, Request request) throws IOException {
        writeText(out, request.exercise().id());
        writeText(out, request.exercise().folder());
        writeList(out, request.exercise().texts().entrySet(), file -> {
            writeText(out, file.getKey());
            writeText(out, file.getValue());
        });
        writeList(out, request.files(), file -> {
            writeText(out, file.name());
            writeText(out, file.text());
        });
        out.flush();
    }

    static Request readRequest(DataInputStream in) throws IOException {
        String id = readText(in);
        String folder = readText(in);
        SortedMap<String, String> texts = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.put(readText(in), readText(in));
        }
        List<SourceFile> files = readList(in, () -> new SourceFile(readText(in), readText(in)));
        return new Request(new ExerciseFiles(id, folder, texts), files);
    }

    static void writeReply(DataOutputStream out, Reply reply) throws IOException {
        out.writeLong(REPLY_MARKER);
        if (reply instanceof Judged judged) {
            out.writeChar('J');
            writeVerdict(out, judged.verdict());
        } else if (reply instanceof BadExercise bad) {
            out.writeChar('B');
            writePosition(out, bad.error().position());
            writeText(out, bad.error().reason());
        } else if (reply instanceof Failed failed) {
            out.writeChar('F');
            writeText(out, failed.reason());
        }
        out.flush();
    }

    static Reply readReply(DataInputStream in) throws IOException {
        long lastBytes = 0;
        while (lastBytes != REPLY_MARKER) {
            lastBytes = lastBytes << Byte.SIZE | in.readUnsignedByte();
        }
        return switch (in.readChar()) {
            case 'J' -> new Judged(readVerdict(in));
            case 'B' -> new BadExercise(new BadInputException(readPosition(in), readText(in)));
            case 'F' -> new Failed(readText(in));
            default -> throw new IOException("the reply is damaged");
        };
    }

    private static void writeVerdict(DataOutputStream out, Verdict verdict) throws IOException {
        writeText(out, verdict.exerciseId());
        writeList(out, verdict.problems(), problem -> {
            writePosition(out, problem.position());
            out.writeInt(problem.length());
            writeText(out, problem.message());
        });
        writeList(out, verdict.checks(), check -> {
            writeText(out, check.name());
            out.writeBoolean(check.passed());
            writeText(out, check.message());
            writeList(out, check.position().stream().toList(), position -> writePosition(out, position));
            writeList(out, check.printed(), line -> writeText(out, line));
            out.writeLong(check.seed());
        });
    }

    private static Verdict readVerdict(DataInputStream in) throws IOException {
        String id = readText(in);
        List<CodeProblem> problems = readList(in, () -> new CodeProblem(readPosition(in), in.readInt(), readText(in)));
        return new Verdict(id, problems, readList(in, () -> readCheck(in)));
    }

    private static CheckResult readCheck(DataInputStream in) throws IOException {
        String name = readText(in);
        boolean passed = in.readBoolean();
        String message = readText(in);
        Optional<FilePosition> position =
                readList(in, () -> readPosition(in)).stream().findFirst();
        List<String> printed = readList(in, () -> readText(in));
        return new CheckResult(name, passed, message, position, printed, in.readLong());
    }

    private static void writePosition(DataOutputStream out, FilePosition position) throws IOException {
        writeText(out, position.file());
        out.writeInt(position.line());
        out.writeInt(position.column());
    }

    private static FilePosition readPosition(DataInputStream in) throws IOException {
        return new FilePosition(readText(in), in.readInt(), in.readInt());
    }

    /** In parts, because writeUTF takes at most 65,535 bytes. Unlike UTF-8, it keeps every char of a string. */
    private static void writeText(DataOutputStream out, String text) throws IOException {
        int partLength = 20_000;
        List<String> parts = new ArrayList<>();
        for (int start = 0; start < text.length(); start += partLength) {
            parts.add(text.substring(start, Math.min(text.length(), start + partLength)));
        }
        writeList(out, parts, out::writeUTF);
    }

    private static String readText(DataInputStream in) throws IOException {
        return String.join("", JudgeProtocol.<String>readList(in, in::readUTF));
    }

    private static <T> void writeList(DataOutputStream out, Collection<T> items, ItemWriter<T> writer)
            throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            writer.write(item);
        }
    }

    private static <T> List<T> readList(DataInputStream in, ItemReader<T> reader) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(reader.read());
        }
        return List.copyOf(items);
    }
}
