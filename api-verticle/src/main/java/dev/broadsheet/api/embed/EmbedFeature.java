package dev.broadsheet.api.embed;

import dev.broadsheet.api.feature.ApiFeature;
import dev.broadsheet.api.feature.FeatureContext;
import dev.broadsheet.api.media.MediaFeature;
import dev.broadsheet.api.media.MediaSettings;
import dev.broadsheet.shared.infra.net.Outbound;
import dev.broadsheet.shared.infra.net.OutsideLimits;

/** Embeds and bookmarks. */
public record EmbedFeature(OutsideLimits limits, MediaSettings media) implements ApiFeature {
  @Override
  public void install(FeatureContext context) {
    Outbound outbound = new Outbound(context.vertx(), limits.privateNetworks());
    new LinkDescriptions(
            context, outbound, new MediaFeature(media).intake(context), media.maxBytes())
        .offer(context.useCases());
  }
}
