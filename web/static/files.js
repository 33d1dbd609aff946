// Loading and saving a spec, and downloading the build.
import { Channel } from "./api.js";
import { find, saveFile } from "./dom.js";
import { alertOf, showNotice } from "./status.js";

export class Files {
  archives = new Channel("archive");
  specs = new Channel("spec");

  constructor(onLoad) {
    find("load").onclick = () => find("file").click();
    find("file").onchange = async ({ target }) => {
      const [file] = target.files;
      try {
        const values = file && (await this.specs.ask(file, null, `?name=${encodeURIComponent(file.name)}`));
        if (values) {
          onLoad(values);
          showNotice(this.specs.notice);
        }
      } catch (refusal) {
        alertOf(refusal.problems);
      }
      target.value = "";
    };
    find("save").onclick = () => saveFile(`${this.design.name}.toml`, this.design.spec);
    find("download").onclick = () => this.download();
    find("packing").querySelector("button").onclick = () => this.archives.abort();
  }

  /** The design that the buttons save, with its `name`, `spec` and `typed` values; null while the form is at fault. */
  offer(design) {
    this.design = design;
    find("save").disabled = !design;
    find("download").disabled = !design || !find("packing").hidden;
  }

  async download() {
    const { name, typed } = this.design;
    const showStage = ({ stage, share }) => {
      find("packing-stage").textContent = `${name}.zip: ${stage}`;
      find("packing").querySelector("progress").value = share;
    };
    showStage({ stage: "Starting", share: 0 });
    find("packing").hidden = false;
    this.offer(this.design);
    try {
      const zip = await this.archives.ask({ values: typed }, showStage);
      if (zip) saveFile(zip.name, Uint8Array.from(atob(zip.content), (letter) => letter.charCodeAt(0)));
      if (zip?.notice) showNotice(zip.notice);
    } catch (refusal) {
      alertOf(refusal.problems);
    }
    find("packing").hidden = true;
    this.offer(this.design);
  }
}
