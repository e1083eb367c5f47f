package patternkeep.learn.lessons.parser;

import org.commonmark.node.CustomBlock;
import org.commonmark.parser.InlineParser;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;

/** Parses an HTML comment that begins a line. The comment may hold blank lines, headings and fenced blocks. */
final class CommentBlockParser extends AbstractBlockParser {
    static final String START = "<!--";
    private static final String END = "-->";
    private static final int CODE_INDENT = 4;

    private final Comment comment = new Comment();
    private final SourceLines textAfterEnd = SourceLines.empty();

    /** Its children are the words that follow the comment on its last line. */
    static final class Comment extends CustomBlock {
        private boolean closed;

        boolean isClosed() {
            return closed;
        }
    }

    static BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        String rest = state.getLine().getContent().toString().substring(state.getNextNonSpaceIndex());
        // A comment of one line with words after it is part of a paragraph.
        boolean wordsFollow = rest.contains(END)
                && !rest.substring(rest.indexOf(END) + END.length()).isBlank();
        return state.getIndent() < CODE_INDENT && rest.startsWith(START) && !wordsFollow
                ? BlockStart.of(new CommentBlockParser()).atIndex(state.getIndex())
                : BlockStart.none();
    }

    @Override
    public Comment getBlock() {
        return comment;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        return comment.closed ? BlockContinue.none() : BlockContinue.atIndex(state.getIndex());
    }

    @Override
    public void addLine(SourceLine line) {
        String text = line.getContent().toString();
        if (text.contains(END)) {
            comment.closed = true;
            textAfterEnd.addLine(line.substring(text.indexOf(END) + END.length(), text.length()));
        }
    }

    @Override
    public void parseInlines(InlineParser parser) {
        if (!textAfterEnd.getContent().isBlank()) {
            parser.parse(textAfterEnd, comment);
        }
    }
}
