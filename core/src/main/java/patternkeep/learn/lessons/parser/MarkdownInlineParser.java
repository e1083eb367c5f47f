package patternkeep.learn.lessons.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.LessonText.Span;
import patternkeep.learn.lessons.model.LessonText.Style;
import patternkeep.learn.lessons.model.MarkdownBlock;
import patternkeep.learn.lessons.model.MarkdownBlock.Paragraph;
import patternkeep.learn.lessons.pictures.LessonPicture;
import patternkeep.script.lesson.LessonScriptRunner;

/** Turns the content of a paragraph, a heading or a table's cell into spans. A picture divides a paragraph in two. */
final class MarkdownInlineParser {
    /** Only common tags get a warning, because a Java type such as {@code List<String>} also looks like HTML. */
    private static final Pattern HTML_TAG = Pattern.compile(
            "(?s)<(a|b|br|center|code|details|div|em|font|h[1-6]|hr|i|iframe|img|kbd|li|mark|ol|p|pre|script|span"
                    + "|strong|style|sub|summary|sup|table|u|ul|video)[\\s/>].*");
    /** Braces that begin like a value, and hold no Java statement. */
    private static final Pattern PROBABLE_VALUE = Pattern.compile("\\{(\\w+\\.\\w[^{};]*)}");

    private final MarkdownFile file;
    private final Node parent;
    private final boolean showsPictures;
    private final List<MarkdownBlock> blocks = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private final StringBuilder words = new StringBuilder();
    /** The look of {@link #words}. */
    private Span look = Span.plain("");

    private MarkdownInlineParser(MarkdownFile file, Node parent, boolean showsPictures) {
        this.file = file;
        this.parent = parent;
        this.showsPictures = showsPictures;
        addChildren(parent, Span.plain(""));
        endParagraph();
    }

    static List<MarkdownBlock> parse(MarkdownFile file, Node parent) {
        return List.copyOf(new MarkdownInlineParser(file, parent, true).blocks);
    }

    /** For a place that has room for words only. */
    static Paragraph parseWords(MarkdownFile file, Node parent) {
        LessonText text = new LessonText(new MarkdownInlineParser(file, parent, false).blocks);
        return new Paragraph(file.positionOf(parent), text.spans());
    }

    private void addChildren(Node node, Span style) {
        MarkdownParser.children(node).forEach(child -> add(child, style));
    }

    private void add(Node node, Span style) {
        if (node instanceof Text text) {
            addText(text, style);
        } else if (node instanceof HtmlInline html) {
            addHtml(html, style);
        } else if (node instanceof Code code) {
            append(style.with(Style.CODE), code.getLiteral());
        } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            append(style, node instanceof HardLineBreak ? "\n" : " ");
        } else if (node instanceof EscapedBraceParser.EscapedBrace) {
            // A value is found only inside one span.
            append(style, "{");
            endSpan();
        } else if (node instanceof Link link) {
            addLink(link, style);
        } else if (node instanceof Image image) {
            addPicture(image, style);
        } else if (node instanceof StrongEmphasis) {
            addChildren(node, style.with(Style.STRONG));
        } else if (node instanceof Emphasis) {
            addChildren(node, style.with(Style.EMPHASIS));
        } else {
            addChildren(node, node instanceof Strikethrough ? style.with(Style.STRIKETHROUGH) : style);
        }
    }

    private void addText(Text node, Span style) {
        String text = node.getLiteral();
        if (text.contains(CommentBlockParser.START)) {
            file.warn(node, "this comment is shown, because it does not end in its paragraph; begin it on a new line");
        }
        if (PROBABLE_VALUE
                .matcher(text)
                .results()
                .anyMatch(
                        found -> !LessonScriptRunner.isExpression(found.group(1).replace("$", "")))) {
            file.warn(node, "these braces are shown as text, because they do not hold a valid expression");
        }
        int from = 0;
        for (MatchResult address : style.link().isEmpty() ? WebAddresses.findIn(text) : List.<MatchResult>of()) {
            append(style, text.substring(from, address.start()));
            append(new Span(style.styles(), "", address.group()), address.group());
            from = address.end();
        }
        append(style, text.substring(from));
    }

    private void addHtml(HtmlInline html, Span style) {
        if (HTML_TAG.matcher(html.getLiteral()).matches()) {
            file.warn(html, "HTML is shown as text; use Markdown instead");
        }
        if (!html.getLiteral().startsWith(CommentBlockParser.START)) {
            append(style, html.getLiteral().replace('\n', ' '));
        }
    }

    private void addLink(Link link, Span style) {
        String address = link.getDestination();
        file.usedAddresses().add(address);
        if (WebAddresses.isValid(address)) {
            Span linked = new Span(style.styles(), "", address);
            addChildren(link, linked);
            // A link around nothing, or around a picture, still needs words to click.
            if (words.toString().isBlank() || !look.link().equals(address)) {
                append(linked, address);
            }
        } else {
            file.warn(link, "this link is shown as text, because only an http or https address can be opened");
            addChildren(link, style);
            if (!address.isEmpty() && !words.toString().endsWith(address.replaceFirst("^mailto:", ""))) {
                append(style, " (" + address + ")");
            }
        }
        if (link.getTitle() != null) {
            append(style, " (" + link.getTitle() + ")");
        }
    }

    private void addPicture(Image image, Span style) {
        String address = image.getDestination();
        file.usedAddresses().add(address);
        String title = image.getTitle() == null ? "" : " (" + image.getTitle() + ")";
        String description = (parseWords(file, image).plainText() + title).strip();
        try {
            if (!showsPictures) {
                throw BadInputException.inFile(address, "there is no room for it here; move it to a paragraph");
            }
            LessonPicture picture = file.pictures().open(address, file.positionOf(image));
            endParagraph();
            blocks.add(new MarkdownBlock.Picture(picture, description));
        } catch (BadInputException error) {
            String reason = LessonPicture.notShown(address, error);
            file.warn(image, reason);
            append(style.with(Style.EMPHASIS), (description + " [" + reason + "]").strip());
        }
    }

    /** Joins neighbouring words of one look, so that an expression in braces may continue on the next line. */
    private void append(Span style, String text) {
        if (!text.isEmpty() && !style.equals(look)) {
            endSpan();
            look = style;
        }
        words.append(text);
    }

    private void endSpan() {
        if (!words.isEmpty()) {
            spans.add(look.withText(words.toString()));
            words.setLength(0);
        }
    }

    private void endParagraph() {
        endSpan();
        if (spans.stream().anyMatch(span -> !span.text().isBlank())) {
            // A comment or a picture leaves the space beside it.
            int last = spans.size() - 1;
            spans.set(0, spans.get(0).withText(spans.get(0).text().stripLeading()));
            spans.set(last, spans.get(last).withText(spans.get(last).text().stripTrailing()));
            blocks.add(new Paragraph(file.positionOf(parent), List.copyOf(spans)));
        }
        spans.clear();
    }
}
