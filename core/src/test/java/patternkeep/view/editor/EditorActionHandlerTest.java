package patternkeep.view.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.utils.Clipboard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.input.InputAction;
import patternkeep.rules.HasTextId;
import patternkeep.usercode.SourceFile;
import patternkeep.view.editor.model.TextDocument;
import patternkeep.view.editor.model.TextSelection;

class EditorActionHandlerTest {
    private final List<String> refusals = new ArrayList<>();
    private final MemoryClipboard clipboard = new MemoryClipboard();
    private TextDocument document = TextDocument.editable("");
    private EditorActionHandler editor = new EditorActionHandler(document, clipboard, refusals::add);

    private static final class MemoryClipboard implements Clipboard {
        private String contents = "";

        @Override
        public boolean hasContents() {
            return !contents.isEmpty();
        }

        @Override
        public String getContents() {
            return contents;
        }

        @Override
        public void setContents(String text) {
            contents = text;
        }
    }

    private void open(TextDocument opened) {
        document = opened;
        editor = new EditorActionHandler(opened, clipboard, refusals::add);
    }

    /** In a picture, | is the caret, ^ is the other end of the selection, ¶ a line break, · a space and → a tab. */
    private void open(String picture) {
        String marked = picture.replace('¶', '\n').replace('·', ' ').replace('→', '\t');
        open(TextDocument.editable(marked.replaceAll("[|^]", "")));
        int caret = marked.replace("^", "").indexOf('|');
        document.select(marked.contains("^") ? marked.replace("|", "").indexOf('^') : caret, caret);
    }

    private String picture() {
        TextSelection selection = document.selection();
        StringBuilder text = new StringBuilder(document.text());
        if (!selection.isEmpty()) {
            text.insert(selection.end(), selection.end() == selection.caret() ? '|' : '^');
        }
        text.insert(selection.start(), selection.start() == selection.caret() ? '|' : '^');
        return text.toString().replace('\n', '¶').replace(' ', '·').replace('\t', '→');
    }

    /** Each word is an action. A + in front holds Shift, and = types the rest. */
    private void press(String keys) {
        for (String key : keys.split(" ", -1)) {
            if (key.startsWith("=")) {
                type(key.substring(1).replace('·', ' '));
            } else {
                InputAction action = HasTextId.find(InputAction.values(), "editor-" + key.replace("+", ""))
                        .orElseThrow();
                assertThat(editor.handle(action, key.startsWith("+"), 2)).isTrue();
            }
        }
    }

    private void type(String text) {
        text.codePoints().forEach(character -> editor.type(Character.toString(character)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " : ", quoteCharacter = '`', textBlock = """
            |a : left up : |a
            a|¶b : right : a¶|b
            ^ab|c : left : |abc
            a|bc : +right +right +left : a^b|c
            a😀|b : left : a|😀b
            abc|¶x¶abcd : down down : abc¶x¶abc|d
            abc|¶x¶abcd : down left right down : abc¶x¶a|bcd
            →a|¶abcdefg : down : →a¶abcde|fg
            a|b¶cd : +down +down : a^b¶cd|
            |a¶b¶c¶d : page-down : a¶b¶|c¶d
            ··ab| : home : ··|ab
            ··ab| : home home +end : ^··ab|
            |next().absorb(damage) : next-word next-word +next-word : next().^absorb|(damage)
            int·x·=·1;··| : previous-word previous-word : int·x·=·|1;··
            a¶b|¶c : file-start +file-end : ^a¶b¶c|
            ····if·(x)·{| : new-line : ····if·(x)·{¶········|
            if·(x)·{·//·why| : new-line : if·(x)·{·//·why¶····|
            //·{| : new-line : //·{¶|
            ··a·{|} : new-line : ··a·{¶······|¶··}
            ····| : new-line : ¶····|
            ····|a : new-line : ¶····|a
            a,|·b : new-line : a,¶|b
            /**¶·*·Text.¶·*/| : new-line : /**¶·*·Text.¶·*/¶|
            ··a·{¶······b("{");¶······| : =} : ··a·{¶······b("{");¶··}|
            ····| : =} : ····}|
            | : =f(a[0],"{ : f(a[0],"{|
            ······|a : erase : ····|a
            ····a·| : erase : ····a|
            a😀|😀b : erase delete : a|b
            one·two| : erase-word : one·|
            |one·two : delete-word : |·two
            a| : indent : a···|
            ^a¶¶b¶|c : indent : ^····a¶¶····b¶|c
            ······a^b¶→c|d : unindent : ··a^b¶c|d
            ··a|b : comment : ··//·a|b
            ^··a¶¶····b| : comment : ^··//·a¶¶··//···b|
            ^··a¶¶····b| : comment comment : ^··a¶¶····b|
            ^//·a¶b| : comment : ^//·//·a¶//·b|
            ^ab|c : cut end paste paste : cabab|
            ^ab|c : copy right copy paste : abab|c
            ab| : select-all =x : x|
            | : =int·total undo : int·|
            | : =int·total undo undo redo : int·|
            | : =ab left =c undo : a|b
            ^old| : =new undo : ^old|
            abcd| : erase erase erase undo : abcd|
            |abcd : delete delete undo : |abcd
            | : =ab erase undo : ab|
            | : =a undo =b redo : b|
            """)
    void keysEditAsInOtherEditors(String before, String keys, String after) {
        open(before);
        press(keys);
        assertThat(picture()).isEqualTo(after);
    }

    @Test
    void typingAFileWithoutItsIndentationGivesThatFile() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/main/java/patternkeep/rules/stances/JumpingStance.java"));
        for (String line : lines) {
            type(line.strip());
            press("new-line");
        }
        assertThat(document.text().lines()).containsExactlyElementsOf(lines);
    }

    @Test
    void pastedCodeIsRepairedButItsStringsAndCommentsKeepTheirQuotes() {
        clipboard.setContents("\uFEFFsay(“hi”,\u00A0‘c’);\r\n\tx = a – b\u200B; // it’s\rsay(\"“quoted”\");\0");
        press("paste");
        assertThat(document.text()).isEqualTo("say(\"hi\", 'c');\n    x = a - b; // it’s\nsay(\"“quoted”\");");
        press("undo");
        assertThat(document.text()).isEmpty();
    }

    @Test
    void aTypedNonBreakingSpaceIsASpace() {
        type("{\u00A0");
        assertThat(document.text()).isEqualTo("{ ");
    }

    @Test
    void aPasteThatMakesTheFileTooLargeIsRefused() {
        clipboard.setContents("é".repeat(SourceFile.MAX_BYTES / 2 + 1));
        press("paste");
        assertThat(document.text()).isEmpty();
        assertThat(refusals).containsExactly(EditorActionHandler.TOO_LARGE);
    }

    @Test
    void aReadOnlyDocumentCanBeCopiedButNotChanged() {
        open(TextDocument.readOnly("given"));
        press("select-all copy =x erase paste comment");
        assertThat(document.text()).isEqualTo("given");
        assertThat(clipboard.getContents()).isEqualTo("given");
        assertThat(refusals).hasSize(4).containsOnly(EditorActionHandler.READ_ONLY);
    }

    @Test
    void randomKeysNeverSplitACharacterAndCanAllBeUndone() {
        String start = "class A {\n\t/* 😀\n */ String s = \"😀{\";\n}";
        List<InputAction> actions = Arrays.stream(InputAction.values())
                .filter(action -> action.id().startsWith("editor-"))
                .toList();
        List<String> typed = List.of("{", "}", " ", "😀", "\"", "/", "*", "a");
        Random random = new Random(1);
        for (int round = 0; round < 40; round++) {
            open(TextDocument.editable(start));
            for (int key = 0; key < 100; key++) {
                if (random.nextInt(3) == 0) {
                    editor.type(typed.get(random.nextInt(typed.size())));
                } else {
                    editor.handle(actions.get(random.nextInt(actions.size())), random.nextBoolean(), 3);
                }
                assertThat(document.text()).doesNotContainPattern("\\p{Cs}");
                int line = document.content().lineOf(document.caret());
                assertThat(document.content().highlight(line, line)).hasSize(1);
            }
            for (int step = 0; step < 100; step++) {
                document.undo();
            }
            assertThat(document.text()).isEqualTo(start);
        }
    }
}
