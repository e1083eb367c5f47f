package patternkeep.learn.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.scenes.scene2d.actions.FloatAction;
import com.badlogic.gdx.scenes.scene2d.actions.TemporalAction;
import java.lang.reflect.Method;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.swing.ButtonGroup;
import javax.swing.JToggleButton.ToggleButtonModel;
import org.junit.jupiter.api.Test;
import patternkeep.usercode.CodeProblem;
import patternkeep.usercode.SourceFile;
import patternkeep.usercode.UserCodeCompiler;

/** Runs what the lessons on State, Strategy, Mediator and Template Method say about Java and its libraries. */
class StateStrategyMediatorTemplateClaimsTest {
    @Test
    void onlyASwitchExpressionMustCoverEveryEnumConstant() {
        String start = "enum S { A, B } class C { int f(S s) { ";
        assertOnlySecondFails(
                start + "switch (s) { case A -> { return 1; } } return 0; } }",
                start + "return switch (s) { case A -> 1; }; } }");
        assertThat(errorsOf(start + "return switch (s) { case A -> 1; default -> 0; }; } }"))
                .isEmpty();
    }

    @Test
    void threadStateHasOnlyNames() {
        assertThat(Thread.State.values()).extracting(Enum::name).contains("NEW", "RUNNABLE");
        assertThat(Thread.State.class.getDeclaredMethods())
                .filteredOn(method -> !method.isSynthetic())
                .extracting(Method::getName)
                .containsExactlyInAnyOrder("values", "valueOf");
    }

    @Test
    void aLambdaImplementsAnInterfaceWithOneAbstractMethod() {
        assertOnlySecondFails(
                "class C { patternkeep.rules.behaviour.Behaviour still = self -> self.walk(0); }",
                "interface Two { void a(); void b(); } class C { Two two = () -> {}; }");
    }

    @Test
    void theCompilerRefusesAContextWithAnotherStrategyInItsType() {
        String start = "interface Aim {} class Near implements Aim {} class Weak implements Aim {}"
                + " class Tower<A extends Aim> {} class C { Tower<Near> tower = ";
        assertOnlySecondFails(start + "new Tower<Near>(); }", start + "new Tower<Weak>(); }");
    }

    @Test
    void aComparatorDecidesTheOrderOfASort() {
        List<String> names = new ArrayList<>(List.of("bb", "c", "aaa"));
        names.sort(Comparator.comparing(String::length));
        assertThat(names).containsExactly("c", "bb", "aaa");
        names.sort(Comparator.naturalOrder());
        assertThat(names).containsExactly("aaa", "bb", "c");
    }

    @Test
    void anInterpolationDecidesHowAnAnimationMoves() {
        FloatAction steady = new FloatAction(0, 100, 2, Interpolation.linear);
        FloatAction slowAtFirst = new FloatAction(0, 100, 2, Interpolation.pow2In);
        steady.act(1);
        slowAtFirst.act(1);
        assertThat(List.of(steady.getValue(), slowAtFirst.getValue())).containsExactly(50f, 25f);
    }

    @Test
    void swingsButtonGroupClearsTheEarlierButton() {
        ButtonGroup group = new ButtonGroup();
        List<ToggleButtonModel> buttons = List.of(new ToggleButtonModel(), new ToggleButtonModel());
        buttons.forEach(button -> button.setGroup(group));
        buttons.forEach(button -> button.setSelected(true));
        assertThat(buttons).extracting(ToggleButtonModel::isSelected).containsExactly(false, true);
    }

    @Test
    void aClassExtendsOnlyOneClass() {
        String parents = "class A {} class B {} ";
        assertOnlySecondFails(parents + "class C extends A {}", parents + "class C extends A, B {}");
    }

    @Test
    void aFinalOrPrivateOrMisspeltMethodCannotBeOverridden() {
        String child = " void step() {} } class C extends A { @Override protected void step() {} }";
        assertOnlySecondFails("class A { protected" + child, "class A { final" + child);
        assertThat(errorsOf("class A { private" + child)).isNotEmpty();
        assertThat(errorsOf("class A { protected" + child.replaceFirst("step", "steps")))
                .isNotEmpty();
    }

    @Test
    void aConcreteClassMustWriteAnAbstractStep() {
        String parent = "abstract class A { abstract void step(); void hook() {} } ";
        assertOnlySecondFails(parent + "class C extends A { void step() {} }", parent + "class C extends A {}");
    }

    @Test
    void abstractListBuildsItsMethodsOnGetAndSize() {
        List<Integer> squares = new AbstractList<>() {
            @Override
            public Integer get(int index) {
                return index * index;
            }

            @Override
            public int size() {
                return 4;
            }
        };
        assertThat(squares.iterator()).toIterable().containsExactly(0, 1, 4, 9);
        assertThat(squares.indexOf(4)).isEqualTo(2);
    }

    @Test
    void temporalActionCallsBeginUpdateAndEnd() {
        List<String> steps = new ArrayList<>();
        TemporalAction action = new TemporalAction(2) {
            @Override
            protected void begin() {
                steps.add("begin");
            }

            @Override
            protected void update(float percent) {
                steps.add("update");
            }

            @Override
            protected void end() {
                steps.add("end");
            }
        };
        action.act(1);
        action.act(1);
        assertThat(steps).containsExactly("begin", "update", "update", "end");
    }

    @Test
    void aStepThatAConstructorCallsSeesUnsetFields() {
        assertThat(new LateFields("map", 3).seenByConstructor).isEqualTo("null 0");
    }

    @Test
    void anOverrideReplacesTheDefaultAndTheParentKeepsTheOrder() {
        Job backup = new Job() {
            @Override
            String end() {
                return "C";
            }

            @Override
            String work() {
                return "D";
            }
        };
        assertThat(backup.run()).isEqualTo("ADC");
    }

    private abstract static class Job {
        final String run() {
            return start() + work() + end();
        }

        String start() {
            return "A";
        }

        abstract String work();

        String end() {
            return "B";
        }
    }

    private abstract static class EarlyCaller {
        final String seenByConstructor;

        EarlyCaller() {
            seenByConstructor = step();
        }

        abstract String step();
    }

    private static final class LateFields extends EarlyCaller {
        private final String text;
        private final int number;

        LateFields(String text, int number) {
            this.text = text;
            this.number = number;
        }

        @Override
        String step() {
            return text + " " + number;
        }
    }

    private static void assertOnlySecondFails(String right, String wrong) {
        assertThat(errorsOf(right)).isEmpty();
        assertThat(errorsOf(wrong)).isNotEmpty();
    }

    private static List<CodeProblem> errorsOf(String source) {
        return UserCodeCompiler.compileAnswer(List.of(new SourceFile("C.java", source)))
                .problems();
    }
}
