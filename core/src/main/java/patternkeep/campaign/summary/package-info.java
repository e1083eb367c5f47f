/** TODO say what this package is for. */
@NullMarked
package patternkeep.campaign.summary;

import org.jspecify.annotations.NullMarked;
