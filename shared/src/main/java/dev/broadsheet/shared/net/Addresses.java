package dev.broadsheet.shared.net;

import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.stream.Stream;

/** Tells the open internet from a machine's own networks. */
public final class Addresses {
  /**
   * Beside those that Java knows: "this network", carriers' NAT, protocol use, benchmarks,
   * reserved, and IPv6's own.
   */
  private static final List<IpSubnetFilterRule> SPECIAL =
      Stream.of(
              "0.0.0.0/8",
              "100.64.0.0/10",
              "192.0.0.0/24",
              "198.18.0.0/15",
              "240.0.0.0/4",
              "fc00::/7",
              "64:ff9b:1::/48",
              "2001::/32",
              "::/96")
          .map(network -> new IpSubnetFilterRule(network, IpFilterRuleType.ACCEPT))
          .toList();

  private static final IpSubnetFilterRule NAT64 =
      new IpSubnetFilterRule("64:ff9b::/96", IpFilterRuleType.ACCEPT);
  private static final IpSubnetFilterRule SIX_TO_FOUR =
      new IpSubnetFilterRule("2002::/16", IpFilterRuleType.ACCEPT);

  private Addresses() {}

  public static boolean isPrivate(InetAddress address) {
    InetSocketAddress socket = new InetSocketAddress(address, 0);
    // These two carry an IPv4 address, which is where the connection ends up.
    int inner = NAT64.matches(socket) ? 12 : SIX_TO_FOUR.matches(socket) ? 2 : -1;
    if (inner >= 0) {
      return isPrivate(
          NetUtil.createInetAddressFromIpAddressString(
              NetUtil.bytesToIpAddress(address.getAddress(), inner, 4)));
    }
    return address.isAnyLocalAddress()
        || address.isLoopbackAddress()
        || address.isLinkLocalAddress()
        || address.isSiteLocalAddress()
        || address.isMulticastAddress()
        || SPECIAL.stream().anyMatch(network -> network.matches(socket));
  }
}
