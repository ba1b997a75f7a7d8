/** English words. */
import pluralize from "npm:pluralize@8.0.0";
import { capitalize } from "../../../../text/words.ts";
import type { Namespace } from "../template/context.ts";
import { toText } from "../template/convert.ts";

const ACRONYM = new RegExp(
  "^(acl|aes|ansi|api|bgp|cidr|cli|cpu|dhcp|dns|dsl|eof|ftp|html|https?|icmp|id|ieee|ietf|imap|ip|isp|json|jwt|lan|" +
    "mac|mtu|nat|ok|pc|pop3|ram|rfc|rom|smtp|snmp|sql|ssh|ssid|udp|ur[il]|usb|utf8|uuid|vlan|vpn|w3c|wan|www)$",
);

export const INFLECT: Namespace = {
  Humanize: (value) => /^[+-]?\d+$/.test(toText(value)) ? ordinal(toText(value)) : humanize(toText(value)),
  Pluralize: (word) => pluralize.plural(toText(word)),
  Singularize: (word) => pluralize.singular(toText(word)),
};

function ordinal(digits: string): string {
  return digits + (/1\d$/.test(digits) ? "th" : ["th", "st", "nd", "rd"][Number(digits.at(-1))] ?? "th");
}

function humanize(text: string): string {
  const words = text.split(/(?:[\s_:/-]|[^\p{L}\p{M}\p{Nd}\p{P}`])+|(?<!\p{Lu})(?=\p{Lu})/u).filter(Boolean);
  const lower = words.map((word) => word.toLowerCase());
  return capitalize(lower.map((word) => ACRONYM.test(word) ? word.toUpperCase() : word).join(" "));
}
