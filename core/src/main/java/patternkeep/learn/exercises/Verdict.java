package patternkeep.learn.exercises;

import java.util.List;
import patternkeep.usercode.CodeProblem;

/**
 * What the judge found.
 *
 * @param problems why the code does not compile or is not allowed. If there is one, no check has passed
 */
public record Verdict(String exerciseId, List<CodeProblem> problems, List<CheckResult> checks) {
    public boolean passed() {
        return problems.isEmpty() && !checks.isEmpty() && checksPassed() == checks.size();
    }

    public int checksPassed() {
        return (int) checks.stream().filter(CheckResult::passed).count();
    }
}
