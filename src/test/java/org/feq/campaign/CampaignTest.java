package org.feq.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import org.feq.campaign.Draws.Kind;
import org.junit.jupiter.api.Test;

/** The quick sample: one equation of each class. */
class CampaignTest {
    /** Only a hang takes so long. */
    private static final int SECONDS = 300;

    @Test
    void everyClaimHolds() throws InterruptedException {
        Campaign campaign = new Campaign();
        for (int seed = 0; seed < Kind.values().length; seed++) {
            assertThat(campaign.run(seed, SECONDS).outcome()).isNotEqualTo(Audit.Outcome.PAST_TIME);
        }
        assertThat(campaign.failures()).isEmpty();
        assertThat(Claim.values())
                .allSatisfy(claim -> assertThat(campaign.held(claim))
                        .as("equations on which %s was sharp", claim)
                        .isPositive());
    }

    @Test
    void theSurveyTellsAnswersFromRefusals() throws InterruptedException {
        assertThat(Survey.ask(Draws.surveyed(0).plain(), SECONDS).outcome()).isEqualTo(Survey.Outcome.SHARP);
        assertThat(Survey.ask("f(z) = z + f(z^2)", SECONDS).outcome()).isEqualTo(Survey.Outcome.REFUSED);
    }
}
