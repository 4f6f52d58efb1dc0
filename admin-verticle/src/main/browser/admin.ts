import { enhanceSelection } from "./bulk";
import { enhanceDialogs } from "./dialogs";
import { reportFailures } from "./failures";
import { enhanceButton, enhanceForm } from "./forms";
import { enhanceImportForm, followImport } from "./imports";
import { ImageField } from "./media/image-field";
import { enhanceLibrary, enhancePicture } from "./media/library";
import { showLeftNotice } from "./notice";
import { enhanceRows } from "./rows";

reportFailures();
enhanceDialogs();
showLeftNotice();
document.querySelectorAll<HTMLFormElement>("form[data-api]").forEach(enhanceForm);
document.querySelectorAll<HTMLButtonElement>("button[data-api]").forEach(enhanceButton);
document.querySelectorAll<HTMLFormElement>("form[data-bulk]").forEach(enhanceSelection);
document.querySelectorAll<HTMLElement>("[data-rows]").forEach(enhanceRows);
for (const field of document.querySelectorAll<HTMLElement>("[data-image]")) {
  new ImageField(field);
}
document.querySelectorAll<HTMLElement>("#upload").forEach(enhanceLibrary);
document.querySelectorAll<HTMLElement>("#upload-picture").forEach(enhancePicture);
document.querySelectorAll<HTMLFormElement>("#import-form").forEach(enhanceImportForm);
document.querySelectorAll<HTMLProgressElement>("[data-import]").forEach(followImport);
