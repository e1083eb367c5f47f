package patternkeep.tools.lessons;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import patternkeep.tools.console.Passage;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Spelling;

/** A heading and what stands under it, sorted but not yet understood. */
final class Section {
    private static final List<String> BLOCKS =
            List.of("lesson", "scene", "run", "calls", "source", "classes", "steps", "predict", "cards", "challenge");
    private static final int LONGEST_TITLE = 60;
    private static final int LONGEST_BLOCK = 100;

    private final Place place;
    private final int level;
    private final String title;
    private final List<Prose.Paragraph> before = new ArrayList<>();
    private final List<Prose.Paragraph> after = new ArrayList<>();
    private final Map<String, Block> blocks = new LinkedHashMap<>();

    private record Block(Place place, List<Passage.Row> rows) {}

    private Section(Place place, int level, String title) {
        this.place = place;
        this.level = level;
        this.title = title;
        if (title.isEmpty() || title.length() > LONGEST_TITLE) {
            throw fault("a heading needs from 1 to " + LONGEST_TITLE + " characters");
        }
    }

    static List<Section> allIn(String file, String text) {
        List<Section> sections = new ArrayList<>();
        for (Node block : Markup.blocks(text)) {
            Place place = Markup.placeOf(file, block);
            if (block instanceof Heading heading) {
                sections.add(new Section(place, heading.getLevel(), Markup.title(heading)));
            } else if (sections.isEmpty()) {
                throw new BadInput(place, "a lesson begins with its title, such as '# Observer'");
            } else {
                sections.get(sections.size() - 1).add(block, place);
            }
        }
        return sections;
    }

    private void add(Node block, Place at) {
        if (block instanceof FencedCodeBlock fenced) {
            addBlock(Spelling.fold(fenced.getInfo().strip()), fenced, at);
        } else {
            Markup.addParagraphs(at.file(), block, false, block instanceof BlockQuote ? after : before);
        }
    }

    private void addBlock(String name, FencedCodeBlock fenced, Place at) {
        if (!BLOCKS.contains(name)) {
            String advice = name.equals("java") || name.isEmpty() ? "; point at real code with a 'source' block" : "";
            throw new BadInput(at, Spelling.unknown("block", name, BLOCKS) + advice);
        }
        if (fenced.getClosingFenceLength() == null) {
            throw new BadInput(at, "this block is never closed");
        }
        List<String> lines = fenced.getLiteral().lines().toList();
        List<Passage.Row> rows = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank())
                .mapToObj(i -> new Passage.Row(
                        new Place(at.file(), at.line() + 1 + i, 1), lines.get(i).stripTrailing()))
                .toList();
        if (rows.isEmpty() || rows.size() > LONGEST_BLOCK) {
            throw new BadInput(at, "a block needs from 1 to " + LONGEST_BLOCK + " lines");
        }
        if (blocks.putIfAbsent(name, new Block(at, rows)) != null) {
            throw new BadInput(at, "there is already a '" + name + "' block under this heading");
        }
    }

    boolean has(String block) {
        return blocks.containsKey(block);
    }

    /** Its lines that are not blank, or none if there is no such block. */
    List<Passage.Row> take(String block) {
        Block taken = blocks.remove(block);
        return taken == null ? List.of() : taken.rows();
    }

    List<Passage.Row> require(String block) {
        if (!has(block)) {
            throw fault("a '" + block + "' block is needed under this heading");
        }
        return take(block);
    }

    /** A block that nobody took would silently do nothing. */
    void finish() {
        for (Map.Entry<String, Block> left : blocks.entrySet()) {
            throw new BadInput(left.getValue().place(), "a '" + left.getKey() + "' block has no use here");
        }
    }

    BadInput fault(String reason) {
        return new BadInput(place, reason);
    }

    Place place() {
        return place;
    }

    int level() {
        return level;
    }

    String title() {
        return title;
    }

    Prose before() {
        return new Prose(List.copyOf(before));
    }

    Prose after() {
        return new Prose(List.copyOf(after));
    }

    /** Where there is nothing to wait for, a quote is text like the rest. */
    Prose text() {
        return new Prose(Stream.concat(before.stream(), after.stream()).toList());
    }
}
