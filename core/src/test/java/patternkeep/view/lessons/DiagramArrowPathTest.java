package patternkeep.view.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiagramArrowPathTest {
    private static final Rectangle ROOM = new Rectangle(0, 0, 900, 600);
    private static final Rectangle LEFT = new Rectangle(50, 260, 100, 80);
    private static final Rectangle MIDDLE = new Rectangle(400, 260, 100, 80);
    private static final Rectangle RIGHT = new Rectangle(750, 260, 100, 80);

    @Test
    void aClearPathIsStraightFromEdgeToEdge() {
        assertThat(DiagramArrowPath.between(LEFT, MIDDLE, List.of(RIGHT), 0, ROOM)
                        .points())
                .containsExactly(new Vector2(151, 300), new Vector2(399, 300));
    }

    @Test
    void anArrowGoesRoundABoxInItsWay() {
        List<Vector2> way =
                DiagramArrowPath.between(LEFT, RIGHT, List.of(MIDDLE), 0, ROOM).points();

        assertThat(way).hasSize(4).allMatch(ROOM::contains);
        assertThat(IntStream.range(1, way.size()))
                .noneMatch(i -> Intersector.intersectSegmentRectangle(way.get(i - 1), way.get(i), MIDDLE));
    }
}
