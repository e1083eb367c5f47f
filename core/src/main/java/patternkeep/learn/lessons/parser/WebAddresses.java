package patternkeep.learn.lessons.parser;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Decides which addresses a lesson may ask the browser to open. */
final class WebAddresses {
    /** Punctuation at the end belongs to the sentence. */
    private static final Pattern IN_TEXT = Pattern.compile("(?i)\\bhttps?://[\\w.~:/?#@!&*+,;=%-]*[\\w/=]");

    private WebAddresses() {}

    /** Only http and https, because an address of another kind can start a program. */
    static boolean isValid(String address) {
        try {
            URI uri = new URI(address);
            return address.matches("(?i)https?://\\P{C}+") && uri.getRawAuthority() != null;
        } catch (URISyntaxException invalid) {
            return false;
        }
    }

    /** The valid addresses that stand in a text without a link's brackets. */
    static List<MatchResult> findIn(String text) {
        return IN_TEXT.matcher(text)
                .results()
                .filter(found -> isValid(found.group()))
                .toList();
    }
}
