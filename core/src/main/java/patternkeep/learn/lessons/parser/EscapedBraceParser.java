package patternkeep.learn.lessons.parser;

import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Scanner;

/** Gives an opening brace after a backslash a node of its own, so that it never begins a value. */
final class EscapedBraceParser implements InlineContentParserFactory {
    /** An opening brace that is only text. */
    static final class EscapedBrace extends CustomNode {}

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('\\');
    }

    @Override
    public InlineContentParser create() {
        return state -> {
            Scanner scanner = state.scanner();
            return scanner.next("\\{") ? ParsedInline.of(new EscapedBrace(), scanner.position()) : ParsedInline.none();
        };
    }
}
