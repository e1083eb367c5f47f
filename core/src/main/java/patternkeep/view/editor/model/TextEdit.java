package patternkeep.view.editor.model;

/** One change to a text: at the offset {@code start}, one piece is replaced by another. */
record TextEdit(int start, String removed, String inserted) {
    /** The shortest single edit that turns one text into the other. */
    static TextEdit between(IndexedText before, IndexedText after) {
        int shortest = Math.min(before.length(), after.length());
        int prefix = 0;
        while (prefix < shortest && before.charAt(prefix) == after.charAt(prefix)) {
            prefix++;
        }
        int suffix = 0;
        while (suffix < shortest - prefix
                && before.charAt(before.length() - suffix - 1) == after.charAt(after.length() - suffix - 1)) {
            suffix++;
        }
        return new TextEdit(
                prefix,
                before.text().substring(prefix, before.length() - suffix),
                after.text().substring(prefix, after.length() - suffix));
    }

    /** Where the removed piece ended. */
    int end() {
        return start + removed.length();
    }

    /** The number of characters that it holds. */
    int size() {
        return removed.length() + inserted.length();
    }

    String applyTo(String text) {
        return text.substring(0, start) + inserted + text.substring(end());
    }

    TextEdit inverse() {
        return new TextEdit(start, inserted, removed);
    }

    /** Where an offset is after this edit. */
    int moved(int offset) {
        return offset >= end() ? offset + inserted.length() - removed.length() : Math.min(offset, start);
    }
}
