package patternkeep.learn.lessons.parser;

import java.util.List;
import java.util.Optional;
import patternkeep.io.SpellChecker;
import patternkeep.learn.lessons.model.RoleListActivity;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.reflect.RoleGlossary;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.HasTextId;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** Parses a {@code roles} block. A line is a role of the lesson's pattern, or {@code PATTERN: ROLE}. */
record RoleListParser(Optional<DesignPattern> lessonPattern) {
    private static final int MAX_ROLES = 8;

    RoleListActivity parse(List<Row> lines) {
        if (lines.size() > MAX_ROLES) {
            throw lines.get(MAX_ROLES).error("a page has room for " + MAX_ROLES + " roles");
        }
        return new RoleListActivity(
                lines.stream().map(this::parseLine).distinct().toList());
    }

    private RoleListActivity.Definition parseLine(Row line) {
        String text = SpellChecker.normalise(line.text()).replaceAll("\\s+", " ");
        int colon = text.indexOf(':');
        DesignPattern pattern = colon < 0
                ? lessonPattern.orElseThrow(() -> line.error("this lesson names no pattern, so write PATTERN: ROLE"))
                : parsePattern(text.substring(0, colon).strip(), line);
        PatternRole role = new PatternRole(pattern, text.substring(colon + 1).strip());
        String definition = RoleGlossary.definitionOf(role)
                .orElseThrow(() -> line.error(
                        SpellChecker.unknownWordMessage("role", role.name(), RoleGlossary.rolesOf(pattern))));
        return new RoleListActivity.Definition(role, definition);
    }

    private static DesignPattern parsePattern(String id, Row line) {
        return HasTextId.find(DesignPattern.values(), id)
                .orElseThrow(() -> line.error(
                        SpellChecker.unknownWordMessage("pattern", id, HasTextId.ids(DesignPattern.values()))));
    }
}
