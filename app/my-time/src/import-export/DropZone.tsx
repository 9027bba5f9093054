import uploadIcon from '@ui5/webcomponents-icons/dist/upload-to-cloud.js';
import { Button } from '@ui5/webcomponents-react/Button';
import { useRef, useState, type ChangeEvent, type DragEvent, type ReactNode } from 'react';
import { Empty } from '../parts/Empty';
import { t } from '../texts';

interface Props {
  name?: string;
  title?: string;
  help?: string;
  onFile: (file: File) => void;
}

export function DropZone({ name, title = t.files.drop, help = t.files.formats, onFile }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [over, setOver] = useState(false);
  const drag = (event: DragEvent): void => {
    event.preventDefault();
    setOver(event.type === 'dragover');
    const [file] = event.dataTransfer.files;
    if (event.type === 'drop' && file) onFile(file);
  };
  const choose = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    const [file] = target.files ?? [];
    if (file) onFile(file);
    // So that the same file can be chosen again once it is mended.
    target.value = '';
  };
  return (
    <div className={over ? 'drop over' : 'drop'} onDragOver={drag} onDragLeave={drag} onDrop={drag}>
      <Empty icon={uploadIcon} title={name ?? title} text={name ? undefined : help}>
        <Button onClick={() => input.current?.click()}>{t.files.choose}</Button>
      </Empty>
      <input ref={input} hidden type="file" accept=".csv,.tsv,.txt,.xlsx,.ods,.xls" onChange={choose} />
    </div>
  );
}
