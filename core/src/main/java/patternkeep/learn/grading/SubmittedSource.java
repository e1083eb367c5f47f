package patternkeep.learn.grading;

import java.util.Comparator;
import java.util.List;
import patternkeep.usercode.JavaSourceOutline;
import patternkeep.usercode.SourceFile;

/** A student's Java file, with what shows whether it is newer than another. The numbers come from {@link UploadName}. */
record SubmittedSource(
        SourceFile file, List<String> declaredTypes, long uploadOrder, int copyNumber, long modifiedMillis) {
    static final Comparator<SubmittedSource> NEWEST_FIRST = Comparator.comparingLong(SubmittedSource::uploadOrder)
            .thenComparingInt(SubmittedSource::copyNumber)
            .thenComparingLong(SubmittedSource::modifiedMillis)
            .reversed();

    static SubmittedSource of(SourceFile file, long uploadOrder, int copyNumber, long modifiedMillis) {
        return new SubmittedSource(
                file, JavaSourceOutline.of(file).declaredTypes(), uploadOrder, copyNumber, modifiedMillis);
    }

    String path() {
        return file.name();
    }
}
