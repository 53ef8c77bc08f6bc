import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Exported } from '../../../shared/eduroam';
import type { ExportFormat } from '../../../shared/wifi';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { Note, Status } from '../../components/note';
import { useCommon } from '../../context';

export function ExportButton(props: { format: ExportFormat; look?: 'primary' }): ReactNode {
  const { format, look } = props;
  const { exports } = useCommon().t.network;
  const [result, setResult] = useState<Exported>(null);
  const save = async (): Promise<void> => {
    setResult(null);
    setResult(await bridge.ask('wifi:export', { format }));
  };
  return (
    <>
      <div className="actions">
        <Button look={look} icon={Download} onClick={() => void save()}>
          {exports[format]}
        </Button>
      </div>
      <Status>
        {result && (
          <Note tone={result.ok ? 'good' : 'bad'}>
            <p className="path">{result.ok ? exports.saved(result.value) : exports.notSaved}</p>
          </Note>
        )}
      </Status>
    </>
  );
}
