package patternkeep.learn.lessons.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import patternkeep.learn.lessons.model.AskedQuestion.Choice;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.SentenceBuilder;
import patternkeep.learn.lessons.questions.MultipleChoiceActivity;
import patternkeep.learn.lessons.questions.WrongLineActivity;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** Parses the blocks {@code choose} and {@code wrong-line}, in which {@code ---} separates the forms of a question. */
final class QuestionWordingParser {
    private static final int MAX_ANSWERS = 6;
    private static final int MAX_CODE_LINES = 16;
    /** A mark may have any letter case, so that a small slip does not show the answer to the learner. */
    private static final Pattern MARK = Pattern.compile("//\\s*(ask|wrong|ok)\\s*(?::|$)", Pattern.CASE_INSENSITIVE);

    private QuestionWordingParser() {}

    static List<MultipleChoiceActivity.Wording> parseChoices(List<Row> lines) {
        return splitIntoForms(lines).stream()
                .map(QuestionWordingParser::parseWording)
                .toList();
    }

    static List<WrongLineActivity.Listing> parseListings(List<Row> lines) {
        return splitIntoForms(lines).stream()
                .map(QuestionWordingParser::parseListing)
                .toList();
    }

    private static List<List<Row>> splitIntoForms(List<Row> lines) {
        List<List<Row>> forms = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= lines.size(); i++) {
            if (i == lines.size() || lines.get(i).text().strip().matches("-{3,}")) {
                forms.add(lines.subList(from, i));
                from = i + 1;
            }
        }
        // A separator before the first form, or after the last, does no harm. Rolls belong to all forms.
        forms.removeIf(form ->
                form.stream().allMatch(line -> LessonLineSplitter.key(line).equals("roll")));
        if (forms.isEmpty()) {
            throw lines.get(0).error("this block has no question");
        }
        return forms;
    }

    private static MultipleChoiceActivity.Wording parseWording(List<Row> lines) {
        KeyValueBlock block = new KeyValueBlock(lines, "roll", "ask", "code", "right", "wrong");
        List<Choice> choices = new ArrayList<>();
        block.atLeastOne("right").forEach(line -> addChoice(line, true, choices));
        block.atLeastOne("wrong").forEach(line -> addChoice(line, false, choices));
        List<Row> code = lines.stream()
                .filter(line -> LessonLineSplitter.key(line).equals("code"))
                .map(line -> new Row(line.position(), line.text().replaceFirst("^\\s*\\S+ ?", "")))
                .toList();
        LessonText prompt =
                block.optional("ask").map(MarkdownParser::parseInline).orElse(LessonText.EMPTY);
        return new MultipleChoiceActivity.Wording(prompt, codeOf(code), choices);
    }

    private static void addChoice(Row line, boolean right, List<Choice> choices) {
        if (choices.size() == MAX_ANSWERS) {
            throw line.error("a question has room for " + MAX_ANSWERS + " answers");
        }
        List<Row> cells = LessonLineSplitter.splitOutsideCode(line);
        if (cells.stream().anyMatch(cell -> cell.text().isEmpty()) || (!right && cells.size() == 1)) {
            throw line.error(right ? "expected right ANSWER, or right ANSWER | WHY" : "expected wrong ANSWER | WHY");
        }
        LessonText text = MarkdownParser.parseInline(cells.get(0));
        if (choices.stream().anyMatch(other -> other.text().plainText().equals(text.plainText()))) {
            throw line.error("another answer has the same text");
        }
        choices.add(new Choice(
                text, right, cells.size() == 1 ? LessonText.EMPTY : MarkdownParser.parseInline(cells.get(1))));
    }

    private static WrongLineActivity.Listing parseListing(List<Row> lines) {
        List<Row> code = new ArrayList<>();
        List<Integer> wrongLines = new ArrayList<>();
        Map<Integer, LessonText> explanations = new HashMap<>();
        SentenceBuilder prompt = new SentenceBuilder();
        for (Row line : lines) {
            Matcher mark = MARK.matcher(line.text());
            if (!mark.find()) {
                code.add(line);
            } else if (mark.group(1).equalsIgnoreCase("ask")) {
                prompt.text(textOf(mark, line, false)).plain(" ");
            } else {
                code.add(new Row(
                        line.position(), line.text().substring(0, mark.start()).stripTrailing()));
                explanations.put(code.size(), textOf(mark, line, true));
                if (mark.group(1).equalsIgnoreCase("wrong")) {
                    wrongLines.add(code.size());
                }
            }
        }
        if (wrongLines.size() != 1) {
            Row place = wrongLines.isEmpty() ? lines.get(0) : code.get(wrongLines.get(1) - 1);
            throw place.error("mark exactly one line of this code with '// WRONG: WHY'");
        }
        LessonText asked = prompt.build().plainText().isEmpty() ? LessonText.EMPTY : prompt.build();
        var listing = new WrongLineActivity.Listing(asked, codeOf(code), wrongLines.get(0), explanations);
        if (IntStream.rangeClosed(1, code.size()).filter(listing::isChoice).count() < 2) {
            throw lines.get(0).error("the code needs at least two lines to choose from");
        }
        return listing;
    }

    private static LessonText textOf(Matcher mark, Row line, boolean followsCode) {
        String name = "'// " + mark.group(1) + ":'";
        if (line.text().substring(0, mark.start()).isBlank() == followsCode) {
            throw line.error("put " + name + (followsCode ? " at the end of a line of code" : " on a line of its own"));
        }
        String text = line.text().substring(mark.end()).strip();
        if (text.isEmpty()) {
            throw line.error("write a sentence after " + name);
        }
        return MarkdownParser.parseInline(new Row(line.position(), text));
    }

    private static List<String> codeOf(List<Row> lines) {
        if (lines.size() > MAX_CODE_LINES) {
            throw lines.get(MAX_CODE_LINES).error("a question has room for " + MAX_CODE_LINES + " lines of code");
        }
        return lines.stream().map(line -> line.text().replace("\t", "    ")).toList();
    }
}
