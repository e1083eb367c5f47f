package patternkeep.learn.lessons.model;

/** What the learner does on a page. */
public sealed interface PageActivity
        permits TextPageActivity,
                CodeDemo,
                ClassDiagramActivity,
                CodeWalkthroughActivity,
                QuestionActivity,
                MasteryTestActivity,
                CardOrderingChallenge,
                RoleListActivity,
                ExampleActivity,
                ExerciseLinkActivity,
                QuestionAnswerActivity {}
