package patternkeep.learn.grading;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.learn.grading.files.SubmittedFile;

/**
 * What Moodle or Canvas says in the name of a downloaded file or folder.
 *
 * @param studentId tells apart two students with one name
 * @param order is larger for a later upload. Moodle keeps only the last upload, so there it is 0
 * @param fileName the name that the student gave the file. Empty for a folder of Moodle
 */
record UploadName(String student, String studentId, long order, boolean late, String fileName) {
    /** {@code NAME_ID_assignsubmission_file_}. In the flat download, the file's own name follows. */
    private static final Pattern MOODLE =
            Pattern.compile("(?is)(.+?)(?:_(\\d+))?_assign(?:submission|feedback)_[a-z]+(?:_(.*)|(\\.zip))?");

    /** {@code NAME_[LATE_]STUDENT_UPLOAD_FILE}. An answer typed in the browser has no upload number. */
    private static final Pattern CANVAS =
            Pattern.compile("(?is)(.*?)(_late)?_(\\d+)_(?:(\\d{1,18})_(.+)|(?:text|link)\\.html)");

    private static final Pattern ANONYMOUS_CANVAS =
            Pattern.compile("(?s)(LATE_)?(anon_[A-Za-z0-9]{5})_(?:(\\d{1,18})_(\\D.*)|(?:text|link)\\.html)");

    /** Canvas adds {@code -1} to a second upload of a file, and a browser adds {@code (1)} to a second download. */
    private static final Pattern COPY_NUMBER = Pattern.compile("(?:-(\\d{1,4})| ?\\((\\d{1,4})\\))$");

    /** Canvas makes no folders, so a folder with numbers in its name keeps that name. */
    static Optional<UploadName> of(SubmittedFile file) {
        return file.isFolder() && !MOODLE.matcher(file.name()).matches() ? Optional.empty() : parse(file.name());
    }

    private static Optional<UploadName> parse(String name) {
        Matcher moodle = MOODLE.matcher(name);
        if (moodle.matches()) {
            return Optional.of(new UploadName(moodle.group(1), group(moodle, 2), 0, false, group(moodle, 3)));
        }
        Matcher anonymous = ANONYMOUS_CANVAS.matcher(name);
        if (anonymous.matches()) {
            long order = Long.parseLong("0" + group(anonymous, 3));
            boolean late = anonymous.group(1) != null;
            return Optional.of(new UploadName(anonymous.group(2), "", order, late, group(anonymous, 4)));
        }
        Matcher canvas = CANVAS.matcher(name);
        if (canvas.matches()) {
            long order = Long.parseLong("0" + group(canvas, 4));
            String student = canvas.group(1).isEmpty() ? canvas.group(3) : canvas.group(1);
            return Optional.of(
                    new UploadName(student, canvas.group(3), order, canvas.group(2) != null, group(canvas, 5)));
        }
        return Optional.empty();
    }

    private static String group(Matcher matcher, int number) {
        return matcher.group(number) == null ? "" : matcher.group(number);
    }

    /** 2 for {@code Rage-2.java}, and 0 for {@code Rage.java}. */
    int copyNumber() {
        Matcher copy = COPY_NUMBER.matcher(SubmittedFile.withoutExtension(fileName));
        return copy.find() ? Integer.parseInt(group(copy, 1) + group(copy, 2)) : 0;
    }

    /** The class that a file's name suggests: {@code Rage} for {@code student1_12_34_Rage-1.java}. */
    static String classNameOf(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        String ownName = parse(name).map(UploadName::fileName).orElse(name);
        return COPY_NUMBER.matcher(SubmittedFile.withoutExtension(ownName)).replaceFirst("");
    }
}
