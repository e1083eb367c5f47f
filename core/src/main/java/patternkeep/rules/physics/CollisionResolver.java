package patternkeep.rules.physics;

import static patternkeep.rules.physics.Terrain.cell;

import patternkeep.rules.TickRate;

/** Moves bodies through the terrain, one axis at a time. It checks every tile on the way, so no speed is too high. */
public final class CollisionResolver {
    /** A body that overlaps a corner by no more than this, four pixels, is moved round it. */
    private static final double CORNER_TOLERANCE = 0.25;
    /** A tiny gap, so that a body that touches a tile does not count as inside it. */
    private static final double EPSILON = 1e-7;

    private final Terrain terrain;
    private final LiftPositions lifts = new LiftPositions();

    public CollisionResolver(Terrain terrain) {
        this.terrain = terrain;
    }

    public Terrain terrain() {
        return terrain;
    }

    /** Moves the body by one tick of its speed. */
    public void move(Body body, boolean throughPlatforms) {
        if (!fits(body, body.x(), body.y(), body.height())) {
            // Only a script can put a body inside a wall. It climbs out.
            body.placeAt(body.x(), Math.floor(body.y()) + 1);
            body.setSpeedY(0);
            return;
        }
        moveAcross(body, body.speedX() * TickRate.SECONDS_PER_TICK);
        double rise = body.speedY() * TickRate.SECONDS_PER_TICK;
        body.setOnGround(false);
        if (rise > 0) {
            moveUp(body, rise);
        } else {
            moveDown(body, -rise, throughPlatforms);
        }
    }

    public LiftPositions lifts() {
        return lifts;
    }

    /** Takes the body along with the lift under it, as far as walls allow. */
    public void moveWithLift(Body body) {
        LiftPlatform lift = lifts.liftUnder(body);
        if (lift == null || !hasRoom(body, body.height())) {
            return;
        }
        moveAcross(body, lifts.horizontalStep(lift));
        double rise = lifts.top(lift) - body.y();
        if (rise > 0) {
            moveUp(body, rise);
        } else {
            moveDown(body, -rise, false);
        }
    }

    /** Gives the body a new height, unless a ceiling is in the way. */
    public void resize(Body body, double height) {
        if (height < body.height() || (height > body.height() && hasRoom(body, height))) {
            body.setHeight(height);
        }
    }

    public boolean hasRoom(Body body, double height) {
        return fits(body, body.x(), body.y(), height);
    }

    private void moveAcross(Body body, double distance) {
        if (distance == 0) {
            return;
        }
        int side = distance > 0 ? 1 : -1;
        double front = body.x() + side * body.halfWidth();
        int last = cell(front + distance);
        for (int column = cell(front + side * EPSILON); column * side <= last * side; column += side) {
            boolean blocked = terrain.anySolid(
                    column, column, cell(body.y() + EPSILON), cell(body.y() + body.height() - EPSILON));
            if (blocked && !stepOntoLedge(body, column)) {
                body.placeAt((side > 0 ? column : column + 1) - side * body.halfWidth(), body.y());
                body.setSpeedX(0);
                return;
            }
        }
        body.placeAt(body.x() + distance, body.y());
    }

    private boolean stepOntoLedge(Body body, int column) {
        int ledge = cell(body.y() + EPSILON) + 1;
        int here = cell(body.x());
        int top = cell(ledge + body.height() - EPSILON);
        boolean possible = ledge - body.y() <= CORNER_TOLERANCE
                && fits(body, body.x(), ledge, body.height())
                && !terrain.anySolid(Math.min(here, column), Math.max(here, column), ledge, top);
        if (possible) {
            body.placeAt(body.x(), ledge);
        }
        return possible;
    }

    private void moveUp(Body body, double distance) {
        double head = body.y() + body.height();
        for (int row = cell(head + EPSILON); row <= cell(head + distance); row++) {
            if (terrain.anySolid(leftColumn(body), rightColumn(body), row, row) && !slipRoundCorner(body, row)) {
                body.placeAt(body.x(), row - body.height());
                body.setSpeedY(0);
                return;
            }
        }
        body.placeAt(body.x(), body.y() + distance);
    }

    private boolean slipRoundCorner(Body body, int row) {
        double toTheRight = leftColumn(body) + 1 + body.halfWidth();
        double toTheLeft = rightColumn(body) - body.halfWidth();
        double x = toTheRight - body.x() < body.x() - toTheLeft ? toTheRight : toTheLeft;
        boolean possible = Math.abs(x - body.x()) <= CORNER_TOLERANCE && fits(body, x, body.y(), row + 1 - body.y());
        if (possible) {
            body.placeAt(x, body.y());
        }
        return possible;
    }

    private void moveDown(Body body, double distance, boolean throughPlatforms) {
        double lift = throughPlatforms ? Double.NEGATIVE_INFINITY : lifts.topWithin(body, distance);
        for (int surface = cell(body.y() + EPSILON); surface >= Math.max(lift, body.y() - distance); surface--) {
            for (int column = leftColumn(body); column <= rightColumn(body); column++) {
                TileType tile = terrain.at(column, surface - 1);
                if (throughPlatforms ? tile.isSolid() : tile.canBeStoodOn()) {
                    land(body, surface);
                    return;
                }
            }
        }
        if (Double.isFinite(lift)) {
            land(body, lift);
        } else {
            body.placeAt(body.x(), body.y() - distance);
        }
    }

    private static void land(Body body, double surface) {
        body.placeAt(body.x(), surface);
        body.setSpeedY(0);
        body.setOnGround(true);
    }

    /** Breaks any cracked tile that the body stands on, and says whether there was one. */
    public boolean smashUnder(Body body) {
        boolean smashed = false;
        for (int column = leftColumn(body); column <= rightColumn(body); column++) {
            int row = cell(body.y() - 0.5);
            if (terrain.at(column, row) == TileType.CRACKED) {
                terrain.smash(column, row);
                smashed = true;
            }
        }
        return smashed;
    }

    private boolean fits(Body body, double x, double y, double height) {
        double half = body.halfWidth() - EPSILON;
        return !terrain.anySolid(cell(x - half), cell(x + half), cell(y + EPSILON), cell(y + height - EPSILON));
    }

    private static int leftColumn(Body body) {
        return cell(body.x() - body.halfWidth() + EPSILON);
    }

    private static int rightColumn(Body body) {
        return cell(body.x() + body.halfWidth() - EPSILON);
    }
}
