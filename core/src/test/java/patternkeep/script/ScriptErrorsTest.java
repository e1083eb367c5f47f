package patternkeep.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static patternkeep.script.TestScripts.errorOf;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.io.BadInputException;

class ScriptErrorsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            spwan player h => 1 => unknown statement 'spwan'; did you mean 'spawn'?
            "hit" h 1 => 1 => expected the statement
            spawn gobiln g => 7 => unknown kind 'gobiln'; did you mean 'goblin'?
            spawn => 6 => expected the kind, but found the end of the line
            spawn bot b helth=1 => 13 => unknown key 'helth'; did you mean 'health'?
            spawn bot b x=1 X=2 => 17 => 'X' is given twice
            spawn bot b x 1 => 15 => expected '='
            spawn bot World => 11 => 'World' is a reserved word
            spawn bot big-boss => 14 => a name cannot hold '-'
            let not = 1 => 5 => 'not' is a reserved word
            shield h 1 as => 14 => expected a label
            press mouse-lfet => 7 => unknown input 'mouse-lfet'; did you mean 'mouse-left'?
            bind a jmup => 8 => unknown action 'jmup'; did you mean 'jump'?
            bind a none => 8 => unknown action 'none'
            assign primry blast => 8 => unknown slot 'primry'; did you mean 'primary'?
            assign primary blsat => 16 => unknown mode 'blsat'; did you mean 'blast'?
            modify h double-atack => 10 => unknown modifier 'double-atack'; did you mean 'double-attack'?
            watch h lihgt => 9 => unknown observer 'lihgt'; did you mean 'light'?
            equip h wnad => 9 => unknown weapon 'wnad'; did you mean 'wand'?
            behave g chas => 10 => unknown behaviour 'chas'; did you mean 'chase'?
            print 𠮷.helth => 9 => unknown property 'helth'; did you mean 'health'?
            print world.tik => 13 => unknown property 'tik'; did you mean 'tick'?
            print (1 + 2 => 13 => expected ')'
            print 1 + # more => 10 => expected a value
            print 1 + and => 11 => expected a value
            print 1 2 => 9 => expected the end of the line
            move h 1 => 9 => expected a value
            expect 1 = 1 => 10 => unexpected '='; compare with '=='
            print 1 < 2 < 3 => 13 => one comparison cannot follow another
            print "open => 7 => this string never ends
            print "a\\q" => 9 => unknown escape
            print “hi” => 7 => unexpected character '“'; put a string in straight double quotes
            print −1 => 7 => unexpected character '−'; type a plain minus
            shield h 30% => 12 => unexpected character '%'
            print 1,5 => 7 => '1,5' is not a number
            print 1e5 => 7 => '1e5' is not a number
            print 9007199254740992 => 7 => overflow
            """)
    void aSyntaxErrorIsFoundBeforeAnythingRuns(String line, int column, String cause) {
        assertThatThrownBy(() -> Script.parse("t", "print 1\n" + line))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("t:2:" + column + ": " + cause);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            hit hreo 1 => 5 => unknown creature 'hreo'; did you mean 'hero'?
            remove bukler => 8 => unknown label 'bukler'; did you mean 'buckler'?
            print standng => 7 => unknown name 'standng'; did you mean 'standing'?
            print hero => 7 => 'hero' is a creature
            spawn bot HERO => 11 => there is already a creature named 'HERO'
            watch hero light as buckler => 21 => there is already a label named 'buckler'
            hit hero -1 => 10 => damage must be a whole number from 0 to 2147483647, not -1
            hit hero 3 / 2 => 10 => damage must be a whole number
            hit hero 2147483648 => 10 => damage must be a whole number
            hit hero "1" => 10 => expected a number, but found the string '1'
            shield hero 101 => 13 => a percentage must be a whole number from 0 to 100, not 101
            spawn bot b health=0 => 20 => health must be a whole number from 1
            spawn bot b attack=-1 => 20 => attack must be a whole number from 0
            tick -1 => 6 => ticks must be a whole number from 0
            powerplay hero -1 => 16 => seconds must be a number from 0
            assign primary nova => 16 => the plasma has no mode 'nova'; it has: normal, blast
            behave hero chase => 8 => 'hero' is a player
            print 1 / 0 => 9 => division by zero
            print 9007199254740991 + 1 => 24 => overflow
            print 1 == "1" => 9 => cannot compare the number 1 with the string '1'
            print "a" < "b" => 11 => '<' compares only numbers
            print "a" + 1 => 11 => '+' needs two numbers or two strings
            print -true => 8 => expected a number
            print true and 1 => 16 => expected true or false
            expect 1 => 8 => expected true or false
            """)
    void aRuntimeErrorIsReportedAtItsPosition(String line, int column, String cause) {
        assertThat(errorOf("spawn player hero|shield hero 1 as buckler|" + line))
                .startsWith("t:3:" + column + ": " + cause);
    }

    @Test
    void assignNeedsAPlayer() {
        assertThat(errorOf("assign primary blast")).startsWith("t:1:16: there is no player");
    }

    @Test
    void aLabelCanBeRemovedOnlyOnce() {
        assertThat(errorOf("spawn bot b|shield b 1 as s|remove s|remove s")).startsWith("t:4:8: unknown label 's'");
    }
}
