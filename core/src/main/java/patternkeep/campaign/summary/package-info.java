/** Works out the summary of a won level: its time, its best moment, and how often each pattern was used. */
@NullMarked
package patternkeep.campaign.summary;

import org.jspecify.annotations.NullMarked;
