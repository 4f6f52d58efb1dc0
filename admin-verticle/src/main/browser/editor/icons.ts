import {
  Bold,
  ChevronLeft,
  Code,
  CodeXml,
  createIcons,
  Eye,
  Heading2,
  Heading3,
  History,
  Image,
  Italic,
  Link,
  List,
  ListOrdered,
  Minus,
  PanelRight,
  Quote,
  SquareCode,
  Table,
} from "lucide";

/** Replaces each `data-lucide` element. Only the icons named here are bundled. */
export function drawIcons(): void {
  createIcons({
    icons: {
      Bold,
      ChevronLeft,
      Code,
      CodeXml,
      Eye,
      Heading2,
      Heading3,
      History,
      Image,
      Italic,
      Link,
      List,
      ListOrdered,
      Minus,
      PanelRight,
      Quote,
      SquareCode,
      Table,
    },
    attrs: { "aria-hidden": "true" },
  });
}
