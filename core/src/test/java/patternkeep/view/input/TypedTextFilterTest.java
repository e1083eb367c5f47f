package patternkeep.view.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.input.KeyOrButton;

class TypedTextFilterTest {
    /** +KEY presses for text, !KEY presses as an action, -KEY releases, and anything else is typed. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            !grave ` ` -grave +h h -h => h
            !c c -c +c c -c => c
            !f1 -f1 +semicolon ö => ö
            !grave -grave +e ê -e +e ê => eê
            !grave -grave +p ^ p -p => p
            !grave -grave +p -p +r r => pr
            !grave -grave +p +r r -p -r => pr
            !v -v +2 " => "
            """)
    void aKeyThatTriggeredAnActionTypesNothingAndLeavesNoAccent(String events, String text) {
        StringBuilder typed = new StringBuilder();
        KeyboardLayout layout =
                code -> KeyCodes.inputOf(code).map(KeyOrButton::name).filter(name -> name.length() == 1);
        TypedTextFilter filter = new TypedTextFilter(layout, typed::append);
        for (String event : events.split(" ", -1)) {
            switch (event.charAt(0)) {
                case '+', '!' -> filter.pressed(new KeyOrButton(event.substring(1)), event.startsWith("+"));
                case '-' -> filter.released(new KeyOrButton(event.substring(1)));
                default -> filter.typed(event.charAt(0));
            }
        }
        assertThat(typed).hasToString(text);
    }
}
