package dev.broadsheet.shared.http;

import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.netty.util.NetUtil;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;

/**
 * The proxies whose word on a client's address is taken. Anybody can send the header that carries
 * it.
 */
public record TrustedProxies(List<IpSubnetFilterRule> networks) {
  public static final TrustedProxies NONE = new TrustedProxies(List.of());

  /** Addresses and networks, with commas between. */
  public static TrustedProxies parse(String text) {
    return new TrustedProxies(
        Arrays.stream(text.split(",")).map(String::strip).map(TrustedProxies::network).toList());
  }

  private static IpSubnetFilterRule network(String text) {
    String[] parts = text.split("/", 2);
    InetAddress address = NetUtil.createInetAddressFromIpAddressString(parts[0]);
    int bits = address instanceof Inet4Address ? 32 : 128;
    if (address == null
        || (parts.length == 2
            && (!parts[1].matches("\\d{1,3}") || Integer.parseInt(parts[1]) > bits))) {
      throw new IllegalArgumentException(
          "must be addresses or networks, such as 127.0.0.1,10.0.0.0/8, and not '" + text + "'");
    }
    return new IpSubnetFilterRule(
        address, parts.length == 2 ? Integer.parseInt(parts[1]) : bits, IpFilterRuleType.ACCEPT);
  }

  /**
   * Each proxy appends whom it heard from, so the client is the last address that is not a listed
   * proxy's.
   */
  String clientAddress(String peer, List<String> forwardedFor) {
    String client = peer;
    String[] hops = String.join(",", forwardedFor).split(",", -1);
    for (int i = hops.length - 1; i >= 0 && isListed(client); i--) {
      // Some load balancers add the port.
      InetAddress hop =
          NetUtil.createInetAddressFromIpAddressString(
              hops[i].strip().replaceFirst("^(\\[.*]|[\\d.]+):\\d+$", "$1"));
      if (hop == null) {
        break;
      }
      client = hop.getHostAddress();
    }
    return client;
  }

  private boolean isListed(String text) {
    InetAddress address =
        networks.isEmpty() ? null : NetUtil.createInetAddressFromIpAddressString(text);
    return address != null
        && networks.stream()
            .anyMatch(network -> network.matches(new InetSocketAddress(address, 0)));
  }
}
